//! One member that sits across another, on two plates with a line of bolts on each side of the lower one.
//! The weight that presses them together is not counted on.

use super::grid::{Grid, Line};
use super::lap::check_bearing;
use super::{
    BoltedJoint, JointLoads, check, check_distances, check_sum, drawing, require_structural, resist,
};
use crate::calc::Place;
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::structure::Detail;
use crate::structure::fatigue::Spot;
use crate::structure::stress::{over, resultant, sum};

/// On a bolt's tension, for two plates that bend alike.
const PRYING: f64 = 1.5;

#[derive(Clone, Copy)]
pub struct Seating {
    /// Of the upper member, and of the lower.
    pub widths: [Term; 2],
    /// Along the lower one: how far apart the outer bolts usually are.
    pub reach: Term,
}

/// From the forces in an upright link whose height lies along the upper member.
fn in_plane(loads: &JointLoads) -> JointLoads {
    JointLoads {
        normal: loads.cross_shear,
        shear: loads.shear,
        moment: loads.torque,
        ..JointLoads::default()
    }
}

/// In an outer bolt, as the joint rocks about its middle.
fn tension(Grid([along, across]): &Grid, loads: &JointLoads) -> Option<Term> {
    let rocked = [along.reach().map(|it| 2.0 * it), across.reach().map(|it| along.count * it)];
    sum([over(loads.cross_moment, rocked[0]?), over(loads.moment, rocked[1]?)])
}

impl BoltedJoint {
    pub fn read_seat(form: &mut Form, safety_factor: Term) -> Self {
        let joint = Self::read_as(form, safety_factor, [false, false]);
        form.set_default("bolts.tightening", "slip-resistant");
        joint
    }

    /// Also lists `count` such joints. Gives its plates' length along the lower member, and their width.
    pub fn check_seat(
        &self,
        c: &mut Calc,
        code: &Code,
        seating: &Seating,
        loads: &JointLoads,
        count: f64,
    ) -> Outcome<[Term; 2]> {
        c.require(self.rows.si() >= 2.0, "bolts.rows", "bolts.seat_needs_rows")?;
        let ply = self.ply(c);
        let bolt = self.bolt(c, 2.0 * ply.thickness);
        require_structural(
            c,
            ["bolts.least_size", "bolts.least_plate"],
            bolt.diameter,
            self.thickness,
        );
        let [end, edge] = self.edges(c, &bolt, None)?;
        let clear = seating.widths.map(|width| width + 3.0 * bolt.hole);
        let usual = (seating.reach / (self.rows - 1.0)).max(clear[0]);
        let pitch = self.spacing(c, &bolt, ["bolts.pitch", "p_1"], self.pitch, Some(usual))?;
        let gauge = self.spacing(c, &bolt, ["bolts.gauge", "p_2"], self.gauge, Some(clear[1]))?;
        // Neither member is drilled, so the innermost bolts must stand on both sides of it.
        let between =
            |count: Term, spacing| if count.si() % 2.0 == 0.0 { spacing } else { MM.of(0.0) };
        for (key, clear, room) in [
            ("bolts.beside_upper", clear[0], between(self.rows, pitch)),
            ("bolts.beside_member", clear[1], between(self.columns, gauge)),
        ] {
            c.fits(key, clear - MM.of(0.01), room.max(bolt.hole));
        }
        let line = |count, pitch, edge| Line { count, pitch: Some(pitch), edge };
        let grid = Grid([line(self.rows, pitch, end), line(self.columns, gauge, edge)]);
        let shear_of = |loads: &JointLoads| resultant(grid.shares(&in_plane(loads)).map(sum));
        let zero = KN.of(0.0);
        let shear = c.step("bolts.shear_force", "F_v", KN, shear_of(loads).unwrap_or(zero));
        let pull = tension(&grid, loads).unwrap_or(zero);
        let pried = c.step("bolts.tension_force", "F_t", KN, ONE.named("k_Q", PRYING) * pull);
        code.bolts(c, &ply.strength, |rules, c| {
            check_distances(c, rules, &bolt, end.min(edge), [Some(pitch), Some(gauge)]);
            let sheared = rules.shear(c, &bolt);
            let sheared = resist(c, "bolts.shear_resistance", "F_v,R", sheared);
            let pulled = resist(c, "bolts.tension_resistance", "F_t,R", rules.tension(&bolt));
            check(c, "bolts.shear", shear, sheared);
            check(c, "bolts.tension", pried, pulled);
            check_sum(
                c,
                "bolts.shear_with_tension",
                rules.shear_with_tension(shear / sheared.0, pried / pulled.0),
            );
            self.check_slip(c, rules, &bolt, [Some(shear), Some(pull)]);
            check_bearing(c, rules, (&bolt, &ply), &grid, &in_plane(loads), sheared.0);
        });
        // Each plate is a cantilever from its own member, over a width that spreads at 45°.
        let levers = [
            ((self.rows - 1.0) * pitch - seating.widths[0]) / 2.0,
            (gauge - seating.widths[1]) / 2.0,
        ];
        let stresses = levers.map(|lever| {
            let lever = lever.max(bolt.hole);
            6.0 * pull * lever / ((lever + end.min(edge)) * ply.thickness.squared())
        });
        let stress = c.step("bolts.seat_stress", "σ", MPA, stresses[0].max(stresses[1]));
        c.check(
            "bolts.seat_bending",
            MPA,
            stress,
            code.stress_limit(&ply.strength),
            Source::MECHANICS,
        );

        let (ranges, steady) = code.ranges(loads);
        let spot = Spot {
            normal: tension(&grid, &ranges).map(|it| PRYING * it.min(pull) / bolt.stress_area),
            shear: self.sheared_range(c, code, &bolt, shear_of(&ranges).zip(Some(shear))),
            steady,
            ..Spot::new(Detail::Bolt, bolt.diameter, bolt.strength)
        };
        code.fatigue(c, ("bolts", "bolt_fatigue"), &spot, &Place::default());
        let sizes = grid.0.map(|it| it.whole());
        self.list(c, &bolt, [count * grid.count().si(), 2.0 * count], sizes, || {
            drawing::holes(&grid)
        });
        Ok(sizes)
    }
}
