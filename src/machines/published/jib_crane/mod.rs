//! A pillar crane whose jib folds at a knuckle. The files follow the load from the hook to the ground.

mod arms;
mod column;
mod elevation;
mod frame;
mod ground;
mod hoist;
mod jib;
mod knuckle;
mod plan;
mod prices;
mod slewing;
mod steel;
mod stiffness;
#[cfg(test)]
mod tests;

use crate::calc::prelude::*;
use crate::elements::crane::BaseInputs;
use crate::elements::joints::anchors::Anchors;
use arms::{InnerArm, OuterArm};
use column::Column;
use hoist::Hoist;
use jib::Jib;
use knuckle::Knuckle;
use prices::Prices;
use slewing::{Ratings, Slewing};
use steel::Steel;

pub static KIND: Kind = Kind::machine::<JibCrane>("jib-crane", "load.mass")
    .with_reach("jib.reach")
    .with_mended(include_str!("mended.json"));

const PUBLISHED: Source = Source::published("source.published_crane");
const ASSUMED: Source = Source::assumed("source.not_published");

struct JibCrane {
    hoist: Hoist,
    jib: Jib,
    steel: Steel,
    ratings: Ratings,
    outer_arm: OuterArm,
    knuckle: Knuckle,
    inner_arm: InnerArm,
    slewing: Slewing,
    column: Column,
    anchors: Anchors,
    base: Option<BaseInputs>,
    prices: Prices,
}

/// What each part has worked out, for the stiffness and the drawings.
struct Solved {
    outer: arms::Outer,
    inner: arms::Inner,
    slewing: slewing::Reactions,
    column: column::Tube,
    ground: ground::Ground,
}

/// What a part hands to the one that carries it, with the arms in line.
#[derive(Clone, Copy)]
struct Carried {
    force: Term,
    moment: Term,
}

impl Model for JibCrane {
    fn read(form: &mut Form) -> Self {
        let (hoist, jib, steel) = (Hoist::read(form), Jib::read(form), Steel::read(form));
        let ratings = Ratings::read(form);
        let outer_arm = OuterArm::read(form);
        let knuckle = Knuckle::read(form);
        let inner_arm = InnerArm::read(form);
        let (slewing, column) = (Slewing::read(form), Column::read(form));
        let (anchors, base) = BaseInputs::read_optional(form);
        let prices = Prices::read(form);
        Self {
            hoist,
            jib,
            steel,
            ratings,
            outer_arm,
            knuckle,
            inner_arm,
            slewing,
            column,
            anchors,
            base,
            prices,
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let lift = self.load_hook(c);
        let run = self.jib.hook_run(c)?;
        let margins = self.margins(c);
        let outer = self.check_outer_arm(c, &lift, run)?;
        let knuckle = self.check_knuckle(c, &lift, &outer, &margins)?;
        let inner = self.check_inner_arm(c, &lift, knuckle);
        let slewing = self.check_slewing(c, &lift, &inner, &margins)?;
        let column = self.check_column(c, &lift, &slewing)?;
        let ground = self.check_frame(c, &lift, (&outer, &inner), (&slewing, &column))?;
        c.expect(&[LimitState::Fatigue]);

        let solved = Solved { outer, inner, slewing, column, ground };
        let sag = self.check_stiffness(c, &solved, lift.at_rest);
        if c.wants_values() {
            self.describe_workspace(c, &solved);
        }
        self.list_work(c, &solved);
        ["jib.overload_test", "jib.side_loads", "jib.drift", "jib.joints", "jib.electrics"]
            .into_iter()
            .for_each(|key| c.not_checked(key));

        c.draw_first(|| self.elevation(&solved, &sag));
        c.draw(|| self.plan(&solved));
        c.draw(|| self.head_view(&solved, &sag));
        c.draw(|| self.pin_view(&solved));
        c.draw(|| self.anchors.view(&solved.ground.layout, self.column.diameter));
        solved.ground.base.iter().for_each(|base| c.draw(|| base.assembly("column")));
        Ok(())
    }
}
