//! A small machine whose answers can be worked out on paper, with the couplings of the real ones.

use serde_json::Value as Json;

use crate::calc::prelude::*;
use crate::design::Design;

pub static KIND: Kind = Kind::machine::<Rig>("rig", "load.mass").with_reach("arm.length");

pub fn rig(inputs: Json) -> Design {
    crate::testing::design(&KIND, inputs)
}

pub fn locking(mut design: Design, ids: &[&str]) -> Design {
    design.locked = ids.iter().map(|id| id.to_string()).collect();
    design
}

struct Rig {
    load: Term,
    least_load: Term,
    /// From this load up, the dynamic factor is 1.0 instead of 1.1.
    class_step: Term,
    own_mass: Option<Term>,
    /// What the hook may carry, where its maker says.
    hook_rating: Option<Term>,
    /// The thinnest rope, and the heaviest load, that the rope's rule is meant for.
    thinnest: Term,
    heaviest: Term,
    rope: Term,
    safety: Term,
    sheave: Term,
    fork: Term,
    length: Term,
    arm: Term,
    post: Term,
    deflection_limit: Term,
}

impl Model for Rig {
    fn read(form: &mut Form) -> Self {
        let mut size = |group, key, step: f64, default| {
            let sizes: Vec<f64> = (1..=20).map(|index| step * f64::from(index)).collect();
            form.group(group);
            form.number(key, "d", MM, 0.1, 1e4).sizes(&sizes).default(default)
        };
        let (rope, sheave) = (
            size("reeving", "rope.diameter", 1.0, 4.0),
            size("reeving", "sheave.diameter", 20.0, 80.0),
        );
        let fork = size("fork", "fork.gap", 25.0, 100.0);
        let (arm, post) =
            (size("frame", "arm.depth", 10.0, 80.0), size("frame", "post.depth", 15.0, 90.0));
        form.group("load");
        Self {
            load: form.number("load.mass", "m", KG, 1.0, 1e5).primary().default(100.0),
            least_load: form.number("load.least_mass", "m_min", KG, 0.0, 1e5).default(0.0),
            class_step: form.number("load.class_limit", "m_c", KG, 0.0, 1e5).default(0.0),
            own_mass: form.number("rig.mass", "m_0", KG, 0.0, 1e5).follows_parts().optional(None),
            hook_rating: form.number("hook.rating", "m_h", KG, 1.0, 1e5).optional(None),
            thinnest: form.number("rule.thinnest", "d_min", MM, 0.0, 1e3).default(0.0),
            heaviest: form.number("rule.heaviest", "m_max", KG, 0.0, 1e5).default(1e5),
            safety: form.number("rope.safety_factor", "k", ONE, 1.0, 20.0).default(5.0),
            length: form.number("arm.length", "L", MM, 100.0, 1e4).adjustable().default(1000.0),
            deflection_limit: form.number("tip.limit", "w", MM, 0.01, 1e3).default(2.0),
            rope,
            sheave,
            fork,
            arm,
            post,
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let Self { rope, sheave, fork, length, arm, post, .. } = *self;
        c.require_below(sheave, fork, MM, "fork.gap", "input.out_of_range")?;
        let volumes = [
            ("rope", rope.squared() * M.of(5.0), 200.0),
            ("sheave", sheave.squared() * MM.of(10.0), 100.0),
            ("fork", fork * MM2.of(400.0), 50.0),
            ("arm", arm.squared() * length / 4.0, 150.0),
            ("post", post.squared() * M.of(0.25), 20.0),
        ];
        for (name, volume, price) in volumes {
            let mass = volume * KG_PER_M3.of(7850.0);
            c.part(name, Category::Material, 1.0).by_weight(mass, CZK_PER_KG.of(price));
        }
        let listed = c.listed_mass("rig.listed_mass", "m_l", &[]);
        let force = self.load * gravity() * if self.load < self.class_step { 1.1 } else { 1.0 };
        let source = Source::MECHANICS;

        c.group("load");
        c.check("load.taut", KG, self.least_load, self.load, source).service();
        c.check("rig.assumed_mass", KG, listed, self.own_mass.unwrap_or(listed), source).fit();
        if let Some(rating) = self.hook_rating {
            c.check("hook.rating", KG, self.load, rating, source);
        }
        c.group("reeving");
        c.check("rope.strength", N, self.safety * force, MPA.of(490.5) * rope.squared(), source);
        if rope < self.thinnest || self.load > self.heaviest {
            c.warn_unchecked("rule.out_of_range");
        }
        c.check("sheave.ratio", MM, 20.0 * rope, sheave, source).fit();
        c.group("frame");
        let total = force + self.own_mass.unwrap_or(listed) * gravity();
        c.check("arm.bending", MPA, 12.0 * total * length / arm.pow(3.0), MPA.of(200.0), source);
        let give = |depth: Term| 8.0 * total * length.pow(3.0) / (MPA.of(210e3) * depth.pow(4.0));
        c.check("tip.deflection", MM, give(arm) + 3.0 * give(post), self.deflection_limit, source)
            .service();
        Ok(())
    }
}
