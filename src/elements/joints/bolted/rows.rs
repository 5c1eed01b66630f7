//! Where the pairs of bolts of an end plate stand, and what each has to carry.

use super::grid::Line;
use super::{Attached, Backing, BoltedJoint, EndPlate, JointLoads};
use crate::calc::prelude::*;
use crate::structure::bolts::Bolt;
use crate::structure::stress::{over, resultant, sum};

/// In widths across the nut's flats, from a bolt's centre: what a socket needs, and the nut alone.
const SOCKET: f64 = 0.8;
const NUT: f64 = 0.6;

pub(super) struct Rows {
    /// Of every row from the centre, in m, from the top down.
    pub levels: Vec<f64>,
    /// Between the rows beside the web, if there are two or more.
    pub pitch: Option<Term>,
    pub gauge: Term,
    pub end: Term,
    pub edge: Term,
    /// From a flange to the row beyond it.
    pub offset: Option<Term>,
    /// The weld's.
    pub leg: Term,
    pub length: Term,
    /// In m below the centre: where the plate presses.
    pivot: f64,
}

impl BoltedJoint {
    pub(super) fn lay_out(&self, c: &mut Calc, bolt: &Bolt, plate: &EndPlate) -> Outcome<Rows> {
        let Attached { web, flanges, .. } = plate.attached;
        let leg = c.step("bolts.weld_leg", "s", MM, Term::from(2.0).sqrt() * plate.throat);
        let socket = MM.named("r_s", SOCKET * self.thread.across_flats);
        let stems = [
            web.map(|web| web + 2.0 * (leg + socket)),
            match plate.backing {
                Backing::Flange { web, fillet, .. } => Some(web + 2.0 * (fillet + socket)),
                _ => None,
            },
        ];
        let spread = flanges.filter(|_| web.is_none()).map(|it| 0.6 * it.width);
        let wide = stems.into_iter().flatten().chain(spread).reduce(Term::max);
        let gauge = self.spacing(c, bolt, ["bolts.gauge", "p_2"], self.gauge, wide)?;
        for stem in stems.into_iter().flatten() {
            c.require_below(
                stem - 2.0 * socket + bolt.hole,
                gauge,
                MM,
                "bolts.gauge",
                "bolts.in_fillet",
            )?;
        }
        let [end, edge] = self.edges(c, bolt, flanges.map(|it| (it.width - gauge) / 2.0 + leg))?;

        let is_extended = flanges.is_some() && (plate.is_extended || web.is_none());
        let offset =
            is_extended.then(|| self.typed_or(c, ["bolts.offset", "x"], self.offset, leg + socket));
        if let Some(offset) = offset {
            c.require_below(leg + bolt.hole / 2.0, offset, MM, "bolts.offset", "bolts.in_fillet")?;
        }
        let inner = if web.is_some() { self.rows.si() } else { 0.0 };
        c.require(inner >= 1.0 || is_extended, "bolts.rows", "bolts.no_row")?;
        // Rounded up, the pitch must still leave the socket its room.
        let filling = flanges.map(|it| {
            (it.height - 2.0 * (it.thickness + leg + socket)) / (self.rows - 1.0) - MM.of(5.0)
        });
        let pitch = (inner > 1.0)
            .then(|| self.spacing(c, bolt, ["bolts.pitch", "p_1"], self.pitch, filling));
        let pitch = pitch.transpose()?;

        let level = |row: u8| ((inner - 1.0) / 2.0 - f64::from(row)) * pitch.map_or(0.0, Term::si);
        let outer = flanges.zip(offset).map(|(it, offset)| (it.height / 2.0 + offset).si());
        let beside_web = (0..inner as u8).map(level);
        let levels: Vec<f64> =
            outer.into_iter().chain(beside_web).chain(outer.map(|it| -it)).collect();
        c.require(
            levels.is_sorted_by(|upper, lower| upper > lower),
            "bolts.pitch",
            "bolts.past_flange",
        )?;
        let by_bolts = MM.named("h_b", 2.0 * levels[0] / MM.factor) + 2.0 * end;
        let length = match flanges.filter(|_| !is_extended) {
            Some(it) => (it.height + 2.0 * leg).max(by_bolts),
            None => by_bolts,
        };
        let length = c.step("bolts.plate_length", "h_p", MM, length);
        // With no flange, it presses as a triangle from the end of the stem.
        let pivot = flanges.map_or(length / 3.0, |it| (it.height - it.thickness) / 2.0).si();
        Ok(Rows { levels, pitch, gauge, end, edge, offset, leg, length, pivot })
    }

    /// The nuts must clear the welds and the root radii.
    pub(super) fn check_room(&self, c: &mut Calc, plate: &EndPlate, rows: &Rows) {
        let Attached { web, flanges, .. } = plate.attached;
        let top = rows.beside_web().map(|row| MM.named("z", rows.levels[row] / MM.factor));
        let rooms = [
            web.filter(|_| top.is_some()).map(|web| (rows.gauge - web) / 2.0 - rows.leg),
            rows.offset.map(|offset| offset - rows.leg),
            flanges.zip(top).map(|(it, top)| it.height / 2.0 - it.thickness - top - rows.leg),
            match plate.backing {
                Backing::Flange { web, fillet, .. } => Some((rows.gauge - web) / 2.0 - fillet),
                _ => None,
            },
        ];
        if let Some(room) = rooms.into_iter().flatten().reduce(Term::min) {
            let nut = MM.named("r_n", NUT * self.thread.across_flats);
            c.fits("bolts.room", nut, room).fails_as("bolts.no_room");
        }
        if let Some(it) = flanges {
            c.fits("bolts.plate_width", it.width, rows.width());
        }
    }
}

impl Rows {
    pub fn width(&self) -> Term {
        self.gauge + 2.0 * self.edge
    }

    pub fn count(&self) -> Term {
        ONE.named("n_r", self.levels.len() as f64)
    }

    /// The highest row beside the web, if there is one.
    pub fn beside_web(&self) -> Option<usize> {
        let outer = usize::from(self.offset.is_some());
        (self.levels.len() > 2 * outer).then_some(outer)
    }

    /// From each row to the next.
    pub fn gaps(&self) -> impl Iterator<Item = f64> + Clone {
        self.levels.array_windows().map(|[upper, lower]| upper - lower)
    }

    /// Down the plate at its closest rows, and across it.
    pub fn lines(&self) -> [Line; 2] {
        let pitch = self.gaps().reduce(f64::min).map(|gap| MM.named("p", gap / MM.factor));
        [
            Line { count: self.count(), pitch, edge: self.end },
            Line { count: ONE.of(2.0), pitch: Some(self.gauge), edge: self.edge },
        ]
    }

    /// On the two bolts of a row, if both carried what the worse one does. A moment is shared
    /// elastically, by each row's distance from where the plate presses.
    pub fn pull(&self, row: usize, loads: &JointLoads) -> Option<Term> {
        let lever = |level: &f64| (level + self.pivot).max(0.0) / MM.factor;
        let squares = MM2.named("Σh²", self.levels.iter().map(|it| lever(it).powi(2)).sum());
        sum([
            over(loads.normal, self.count()),
            over(loads.moment, squares / MM.named("h", lever(&self.levels[row]))),
            over(loads.cross_moment, self.count() * self.gauge / 2.0),
        ])
    }

    /// On a corner bolt: down the plate, and across it.
    pub fn shears(&self, loads: &JointLoads) -> [Option<Term>; 2] {
        let squares: f64 = self.levels.iter().map(|it| (it / MM.factor).powi(2)).sum();
        let polar = 2.0 * MM2.named("Σz²", squares) + self.count() * self.gauge.squared() / 2.0;
        let top = (self.levels[0] > 0.0).then(|| MM.named("z", self.levels[0] / MM.factor));
        let direct = |force| over(force, 2.0 * self.count());
        [
            sum([direct(loads.shear), over(loads.torque, polar / (self.gauge / 2.0))]),
            sum([direct(loads.cross_shear), top.and_then(|top| over(loads.torque, polar / top))]),
        ]
    }

    pub fn shear(&self, loads: &JointLoads) -> Option<Term> {
        resultant(self.shears(loads))
    }
}
