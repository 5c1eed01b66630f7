//! A twist lock: a head under the corner fitting, a shank, and a threaded neck whose nut bears on a ring.

use crate::calc::drawing::{Pen, Point, View, in_mm};
use crate::calc::prelude::*;
use crate::calc::{Region, ReleasedIds};
use crate::catalogue::materials::Material;
use crate::catalogue::threads::{self, Thread};
use crate::codes::Code;
use crate::elements::joints::thread::{self, Area};
use crate::elements::material::{self, STEELS};
use crate::elements::{allowable, typed};
use crate::mechanics::stress_concentration::{Loading, shoulder};
use crate::structure::Detail;
use crate::structure::fatigue::Spot;

/// In mm. A larger lock is offered with a wider fillet, as thick bar is weaker.
const LARGEST_PLAIN: f64 = 64.0;
const THREAD_IDS: ReleasedIds = &[
    ("thread.stress", "lock.thread_stress"),
    ("thread.tension", "lock.thread"),
    ("thread.pressure", "lock.thread_pressure"),
];

pub struct TwistLock {
    pub thread: Term,
    pitch: Term,
    pub nut_height: Term,
    shank: Option<Term>,
    head: Option<Term>,
    fillet: Option<Term>,
    neck_concentration: Option<Term>,
    head_concentration: Option<Term>,
    pub ring_outer: Term,
    pub ring_inner: Term,
    pub material: &'static Material,
    pub safety: Term,
    tabulated: Option<Term>,
    thread_pressure: Term,
}

fn pick(thread: &Thread) -> Pick {
    let d = thread.diameter;
    let sized = Pick::new(thread.name)
        .fill("lock.thread_diameter", d)
        .fill("lock.thread_pitch", thread.pitch)
        .fill("lock.nut_height", thread.nut_height)
        .fill("lock.ring_outer", 3.0 * d)
        .fill("lock.ring_inner", 11.0 * d / 10.0);
    let sized = sized.fill("lock.shank_diameter", ()).fill("lock.head_diameter", ());
    sized
        .fill("lock.fillet", (d > LARGEST_PLAIN).then_some(3.0 * d / 20.0))
        .source(thread.source.into())
}

impl TwistLock {
    pub fn read(form: &mut Form) -> Self {
        form.picker("lock.size", || {
            threads::all().iter().filter(|it| it.region == Region::Europe).map(pick).collect()
        });
        let handbook = Source::second_hand("source.handbook_allowables");
        Self {
            thread: form.number("lock.thread_diameter", "d", MM, 2.0, 200.0).default(5.0),
            pitch: form.number("lock.thread_pitch", "P", MM, 0.2, 12.0).default(0.8),
            nut_height: form.number("lock.nut_height", "m", MM, 0.5, 300.0).default(4.7),
            shank: form
                .number("lock.shank_diameter", "d_s", MM, 2.0, 300.0)
                .adjustable()
                .optional(None),
            head: form.number("lock.head_diameter", "D_h", MM, 3.0, 600.0).folded().optional(None),
            fillet: form.number("lock.fillet", "r", MM, 0.05, 30.0).folded().optional(None),
            neck_concentration: form
                .factor("lock.kt", "K_t", 1.0, 10.0)
                .follows_parts()
                .optional(None),
            head_concentration: form
                .factor("lock.head_kt", "K_t,h", 1.0, 10.0)
                .follows_parts()
                .optional(None),
            ring_outer: form.number("lock.ring_outer", "D_r", MM, 3.0, 600.0).default(15.0),
            ring_inner: form.number("lock.ring_inner", "d_r", MM, 2.0, 300.0).default(5.5),
            material: form.choice("lock.material", &STEELS).default("E295"),
            safety: allowable::read_safety_factor(form, "lock.safety_factor"),
            tabulated: allowable::read_tabulated(form, "lock.tabulated_stress", None),
            thread_pressure: form
                .number("lock.tabulated_pressure", "p_tab", MPA, 1.0, 500.0)
                .folded()
                .source(handbook)
                .default(70.0),
        }
    }

    pub fn shank(&self) -> Term {
        self.shank.unwrap_or(1.4 * self.thread)
    }

    pub fn head(&self) -> Term {
        self.head.unwrap_or(1.8 * self.shank())
    }

    /// How far the lock reaches below its seat: through the corner fitting, and then its head.
    pub fn reach(&self) -> Term {
        self.shank() + self.head() / 2.0
    }

    /// How far it stands above its seat: the ring, the arm that turns it, and two nuts.
    pub fn stem(&self) -> Term {
        self.thread + 2.0 * self.nut_height
    }

    pub fn refuse_impossible(&self, c: &Calc) -> Outcome {
        c.require_below(
            self.pitch,
            self.thread / 3.0,
            MM,
            "lock.thread_pitch",
            "lock.pitch_too_coarse",
        )?;
        c.require_below(
            self.pitch,
            self.nut_height,
            MM,
            "lock.nut_height",
            "lock.less_than_a_turn",
        )?;
        c.require_below(
            self.shank(),
            self.head(),
            MM,
            "lock.head_diameter",
            "lock.head_too_small",
        )?;
        c.require_below(
            self.ring_inner,
            self.ring_outer,
            MM,
            "lock.ring_inner",
            "lock.ring_has_no_face",
        )
    }

    /// Checks a lock that is pulled by `force`, and pushed at its head by any `side_force`.
    pub fn check(
        &self,
        c: &mut Calc,
        code: &Code,
        force: Term,
        side_force: Option<Term>,
    ) -> Outcome {
        self.refuse_impossible(c)?;
        let d = self.thread;
        let shank = c.step("lock.shank_diameter", "d_s", MM, self.shank());
        let head = c.step("lock.head_diameter", "D_h", MM, self.head());
        let r = c.step("lock.fillet", "r", MM, self.fillet.unwrap_or(0.08 * d));
        c.fits("lock.shank_fit", d, shank);
        c.fits("lock.ring_fit", d, self.ring_inner);
        let strength = material::strength(c, "lock", self.material, head, self.safety);
        let tabulated = self.tabulated.filter(|_| code.is_classic());
        let limit = allowable::stress(c, "lock.allowable", tabulated, code.stress_limit(&strength));

        let notch = shoulder(Loading::Tension, head.si(), shank.si(), r.si());
        let kt = typed::concentration(
            c,
            "lock.head_kt",
            "K_t,h",
            self.head_concentration,
            notch,
            &[head, shank, r],
        )?;
        let mut stress =
            c.step("lock.head_stress", "σ_h", MPA, kt * 4.0 * force / (pi() * shank.squared()));
        if let Some(side_force) = side_force {
            c.assume("lock.side_lever");
            stress = c.step(
                "lock.bent_stress",
                "σ_b",
                MPA,
                stress + kt * 32.0 * side_force / (pi() * shank.squared()),
            );
        }
        c.check("lock.head", MPA, stress, limit, Source::MECHANICS);
        let spot = Spot::new(Detail::Rolled, shank, strength);
        code.stress_fatigue(c, ("lock.head", "lock_head"), spot, stress);
        let pressure = c.step("lock.head_pressure", "p_h", MPA, force / ((head - shank) * shank));
        c.check("lock.head_bearing", MPA, pressure, limit, Source::MECHANICS);

        let notch = shoulder(Loading::Tension, shank.si(), d.si(), r.si());
        let kt = typed::concentration(
            c,
            "lock.kt",
            "K_t",
            self.neck_concentration,
            notch,
            &[shank, d, r],
        )?;
        let stress =
            c.step("lock.shoulder_stress", "σ_s", MPA, kt * 4.0 * force / (pi() * d.squared()));
        c.check("lock.shoulder", MPA, stress, limit, Source::MECHANICS);
        let stress = self.check_thread(c, force, limit);
        let spot = Spot::new(Detail::Bolt, d, strength);
        code.stress_fatigue(c, ("lock.thread", "lock_thread"), spot, stress);
        c.not_checked("lock.not_checked");
        Ok(())
    }

    /// Gives its stress.
    fn check_thread(&self, c: &mut Calc, force: Term, limit: Term) -> Term {
        let thread = thread::Thread { diameter: self.thread, pitch: self.pitch };
        let check = |c: &mut Calc| {
            let profile = thread.profile(c);
            profile.check(c, Area::Stress, force, limit);
            (profile.stress_area, thread.flank_pressure(c, force, self.nut_height))
        };
        let (area, pressure) = c.keeping(THREAD_IDS, |c| c.named("lock", check));
        c.check(
            "lock.thread_bearing",
            MPA,
            pressure,
            self.thread_pressure.min(limit),
            Source::MECHANICS,
        );
        force / area
    }

    /// Checks the face under the ring, which is of `seat`; `on_yield` is its yield strength over its safety factor.
    pub fn check_seat(&self, c: &mut Calc, force: Term, seat: &Material, on_yield: Term) {
        let (outer, inner) = (self.ring_outer, self.ring_inner);
        let pressure = c.step(
            "lock.ring_pressure",
            "p_r",
            MPA,
            4.0 * force / (pi() * (outer.squared() - inner.squared())),
        );
        let allowed = allowable::pressure(c, "lock.allowable_ring_pressure", seat, on_yield);
        c.check("lock.ring", MPA, pressure, allowed, Source::MECHANICS);
    }

    /// Draws the lock through a seat that is `depth` high, the middle of whose underside is at `[x, y]`.
    pub fn draw(&self, view: &mut View, [x, y]: Point, depth: f64) {
        let [d, shank, head, stem] = in_mm([self.thread, self.shank(), self.head(), self.stem()]);
        let right = [
            [d / 2.0, depth + stem],
            [d / 2.0, depth],
            [shank / 2.0, depth],
            [shank / 2.0, -shank],
            [head / 2.0, -shank],
            [head / 2.0, -shank - head / 6.0],
            [head / 8.0, -shank - head / 2.0],
        ];
        let left = right.iter().rev().map(|&[across, up]| [-across, up]);
        let outline: Vec<Point> =
            right.into_iter().chain(left).map(|[across, up]| [x + across, y + up]).collect();
        view.group("lock").polygon(Pen::Solid, &outline);
    }

    /// Draws the ring and the nut, on a seat whose top is at `[x, y]`.
    pub fn draw_nut(&self, view: &mut View, [x, y]: Point) {
        let [d, nut, ring] = in_mm([self.thread, self.nut_height, self.ring_outer]);
        view.group("lock").block(Pen::Solid, [x, y + d / 4.0], ring, d / 2.0);
        view.block(Pen::Solid, [x, y + (d + nut) / 2.0], 1.6 * d, nut);
    }

    pub fn detail(&self, depth: Term) -> View {
        let [d, shank, head, stem, reach, depth] =
            in_mm([self.thread, self.shank(), self.head(), self.stem(), self.reach(), depth]);
        let (top, root) = (depth + stem, d / 2.0 - 0.61 * self.pitch.to(MM));
        let mut view = View::detail("lock.view");
        self.draw(&mut view, [0.0, 0.0], depth);
        for x in [-root, root] {
            view.line(Pen::Edge, &[[x, depth + d / 2.0], [x, top]]);
        }
        view.line(Pen::Centre, &[[0.0, -reach - d / 2.0], [0.0, top + d / 2.0]]);
        view.above("lock.thread_diameter", [-d / 2.0, top], [d / 2.0, top]).prefixed("M");
        view.above("lock.shank_diameter", [-shank / 2.0, depth], [shank / 2.0, depth])
            .tier(1)
            .prefixed("⌀");
        view.below("lock.head_diameter", [-head / 2.0, -shank], [head / 2.0, -shank]);
        view.right("", [head / 2.0, -shank], [shank / 2.0, depth]);
        view.right("", [head / 8.0, -reach], [d / 2.0, top]).tier(1);
        view
    }
}
