//! Writes out the worst cases as steps, and has the code check them.

use super::NEGLIGIBLE_STRESS;
use super::Writing;
use super::rating::{Acting, Bowing, Gauge, Rating, Worst};
use super::unbraced::Unbraced;
use super::{Analysis, Display, Fault, SOLVER};
use crate::calc::prelude::*;
use crate::calc::{Place, Unit};
use crate::codes::Code;
use crate::structure::{
    Bracing, CrossSections, Demand, Forces, LoadLevel, Member, Part, Role, Span, Structure,
};

const BUCKLING: Source = Source::derived("source.buckling_analysis");

/// A force's place among those of a gauge, and its step.
type Listed = (usize, &'static str, &'static str, Unit);

const BENDING: [Listed; 4] = [
    (0, "member.axial_force", "N", KN),
    (4, "member.moment", "M_y", NMM),
    (5, "member.weak_moment", "M_z", NM),
    (6, "member.bimoment", "B", KNM2),
];
const SHEAR: [Listed; 3] = [
    (1, "member.shear_force", "V_z", N),
    (2, "member.weak_shear_force", "V_y", N),
    (3, "member.torque", "T", NM),
];
const PEAKS: [Listed; 4] = [
    (0, "member.compression", "N", N),
    (4, "member.peak_moment", "M_y", NM),
    (5, "member.peak_weak_moment", "M_z", NM),
    (6, "member.peak_bimoment", "B", KNM2),
];

impl<'a> Analysis<'a> {
    /// All that most machines need: each part is checked in its own group, and the whole in the
    /// group `stability`. `input` is refused if the structure cannot stand.
    pub fn check(
        c: &mut Calc,
        code: &'a Code,
        structure: &'a Structure,
        input: &'static str,
    ) -> Outcome<Self> {
        let analysis = Self::solve(c, code, structure, input)?;
        analysis.check_parts(c);
        Self::check_least_stable(c, &[&analysis]);
        Self::offer_frames(c, &[&analysis]);
        Ok(analysis)
    }

    /// Each in its own group.
    pub fn check_parts(&self, c: &mut Calc) {
        for (index, part) in self.structure.parts.iter().enumerate() {
            c.group(part.name);
            self.check_with_fatigue(c, index);
        }
    }

    /// One part, under its name.
    pub fn check_with_fatigue(&self, c: &mut Calc, index: usize) {
        let part = &self.structure.parts[index];
        c.named(part.name, |c| {
            self.check_part(c, index, &part.member, Writing::QUIET);
            self.check_fatigue(c, index);
        });
    }

    /// With no check yet, for a machine that has several frames or poses.
    pub fn solve(
        c: &mut Calc,
        code: &'a Code,
        structure: &'a Structure,
        input: &'static str,
    ) -> Outcome<Self> {
        let refusal = c.refusal(input, "analysis.cannot_stand");
        let explain = |fault| match fault {
            Fault::Frame(_) => refusal.clone(),
            Fault::Pushed { .. } => {
                crate::calc::Refusal { message: "analysis.pushed".into(), ..refusal.clone() }
            }
            Fault::Swings => {
                crate::calc::Refusal { message: "analysis.swings".into(), ..refusal.clone() }
            }
        };
        c.group("stability");
        Self::of(c, code, structure, Display::Linear, &explain)
    }

    /// The group `stability`, for the one that is nearest to buckling.
    pub fn check_least_stable(c: &mut Calc, all: &[&Self]) {
        let reserve = |it: &Self| {
            it.lowest.as_ref().map_or(f64::MAX, |lowest| lowest.factor / it.margin.load_factor.si())
        };
        c.group("stability");
        if let Some(least) = all.iter().min_by(|one, other| reserve(one).total_cmp(&reserve(other)))
        {
            least.check_whole(c);
        }
    }

    fn ratings_of(&self, part: usize) -> impl Iterator<Item = &Rating> + Clone {
        let members = self.ratings.iter().zip(&self.structure.bars);
        members.filter(move |(_, bar)| bar.part == Some(part)).map(|(rating, _)| rating)
    }

    /// The part whose members rate highest by `size`, which gives `None` for one that has no such rating.
    pub fn worst_part(&self, size: impl Fn(&Rating) -> Option<f64>) -> Option<usize> {
        let mut worst = Worst::default();
        for (rating, bar) in self.ratings.iter().zip(&self.structure.bars) {
            size(rating).zip(bar.part).into_iter().for_each(|(size, part)| worst.offer(size, part));
        }
        worst.item()
    }

    /// `member` is the part's own, perhaps with its properties written out afresh.
    pub fn check_part(&self, c: &mut Calc, index: usize, member: &Member, writing: Writing) {
        let (ratings, part) =
            (self.ratings_of(index), Part { member: *member, ..self.structure.parts[index] });
        let worst = [0, 1, 2]
            .map(|slot| Worst::of(ratings.clone().map(|it| it.cross_sections[slot])).item());
        let mut demand = Demand::default();
        if let ([Some(bending), Some(shear), Some(both)], true) = (worst, writing.cross_sections) {
            self.describe_corner(c, &part, bending);
            demand.cross_sections =
                Some(self.cross_sections(c, member, [bending, shear, both], writing));
        }
        let bowing = Worst::of(ratings.map(|it| it.stability)).item().filter(|_| writing.stability);
        demand.stability = bowing.map(|bowing| self.stability(c, &part, &bowing, writing));
        self.code.member(c, member, &demand);
    }

    /// The value `buckling.factor` and its check, and the tilt of a structure that hangs.
    pub fn check_whole(&self, c: &mut Calc) {
        if let Some(tilt) = self.tilt() {
            c.solved("hanging.tilt", "θ", DEG, tilt, SOLVER, &[]);
        }
        c.assume("analysis.elastic");
        let is_lopsided = |part: &Part| part.member.section.properties.shear_centre[0] != 0.0;
        if self.structure.parts.iter().any(is_lopsided) {
            c.warn("analysis.off_shear_centre");
        }
        let Some(lowest) = &self.lowest else { return };
        let factor = c.solved("buckling.factor", "α_cr", ONE, lowest.factor, BUCKLING, &[]);
        let driver = lowest.driver.map(|member| self.member_name(member));
        let place = self.place(c, lowest.solved, || driver);
        self.code.stability(c, &self.margin, factor).at(&place).fails_as(lowest.cause);
    }

    /// A twisted member that warps also shows what a restrained end would do to it.
    fn describe_corner(&self, c: &mut Calc, part: &Part, acting: Acting) {
        let section = &part.member.section;
        let is_twisted = Gauge::of(section).stresses(&acting.station)[6] > NEGLIGIBLE_STRESS;
        if let Some(topology) = self.topology.as_ref().filter(|_| is_twisted) {
            let run = topology.runs[topology.run_of[acting.member]].length;
            part.restraint.twisting(c, &part.member, MM.named("L", run / MM.factor));
        }
    }

    /// The forces that are listed, each as a step or else as a bare symbol.
    fn forces(
        &self,
        c: &mut Calc,
        member: &Member,
        acting: Acting,
        listed: &[Listed],
        are_steps: bool,
        writing: Writing,
    ) -> Forces {
        let gauge = Gauge::of(&member.section);
        let (sizes, stresses) = (gauge.forces(&acting.station), gauge.stresses(&acting.station));
        let is_tie = self.structure.bars[acting.member].role == Role::Tie;
        let mut terms = [None; 7];
        for &(at, key, symbol, unit) in listed {
            let is_usual = if is_tie && !writing.shows_zeros {
                at == 0
            } else {
                matches!(at, 1 | 4) || (writing.shows_zeros && at < 6)
            };
            if is_usual || stresses[at] > NEGLIGIBLE_STRESS || stresses[at].is_nan() {
                terms[at] = Some(match are_steps {
                    true => c.solved(key, symbol, unit, sizes[at], SOLVER, &[]),
                    false => unit.named(symbol, sizes[at] / unit.factor),
                });
            }
        }
        let [axial, shear, weak_shear, torque, moment, weak_moment, bimoment] = terms;
        let is_pulled = acting.station.forces[0] > 0.0 || is_tie;
        let (compression, tension) = if is_pulled { (None, axial) } else { (axial, None) };
        let place = self.place(c, acting.solved, || Some(self.station_name(acting)));
        Forces {
            compression,
            tension,
            moment,
            weak_moment,
            bimoment,
            shear,
            weak_shear,
            torque,
            place,
            ..Forces::default()
        }
    }

    pub(super) fn cross_sections(
        &self,
        c: &mut Calc,
        member: &Member,
        [bending, shear, both]: [Acting; 3],
        writing: Writing,
    ) -> CrossSections {
        let quiet = Writing { shows_zeros: false, ..writing };
        CrossSections {
            bending: self.forces(c, member, bending, &BENDING, true, quiet),
            shear: self.forces(c, member, shear, &SHEAR, true, writing),
            combined: Some(self.forces(
                c,
                member,
                both,
                &[&BENDING[..], &SHEAR].concat(),
                false,
                quiet,
            )),
        }
    }

    fn peaks(&self, c: &mut Calc, member: &Member, bowing: &Bowing, writing: Writing) -> Forces {
        let Bowing { acting, tension, sense, is_amplified, .. } = *bowing;
        let peaks = self.forces(c, member, acting, &PEAKS, true, writing);
        let sheared = self.forces(c, member, acting, &SHEAR, false, Writing::QUIET);
        let is_pulled =
            peaks.compression.is_none() && tension > NEGLIGIBLE_STRESS * member.section.area.si();
        Forces {
            tension: is_pulled.then(|| N.named("N_t", tension)),
            shear: sheared.torque.and(sheared.shear),
            torque: sheared.torque,
            sense,
            is_amplified,
            place: self.place(c, acting.solved, || Some(self.bay_name(bowing))),
            ..peaks
        }
    }

    pub(super) fn stability(
        &self,
        c: &mut Calc,
        part: &Part,
        bowing: &Bowing,
        writing: Writing,
    ) -> (Forces, Bracing) {
        let Bowing { acting, lengths, length, .. } = *bowing;
        let peaks = self.peaks(c, &part.member, bowing, writing);
        let (bar, rules) = (&self.structure.bars[acting.member], &part.rules);
        let lengthened = |factor: Option<Term>, length: Term| {
            factor.filter(|it| it.si() != 1.0).map_or(length, |it| it * length)
        };

        let own = bar.unbraced_length.unwrap_or(length);
        let own = c.solved("member.unbraced_length", "L_u", MM, own, Source::GEOMETRY, &[]);
        let sideways = c.solved("member.free_length", "L_0", MM, lengths.sideways, BUCKLING, &[]);
        let mut bracing = Bracing {
            buckling_lengths: [sideways; 2],
            lateral_length: sideways,
            moment_factor: ONE.named("C_1", lengths.moment_factor),
            load_level: LoadLevel::InLength,
            curve: rules.curve,
            as_built: Some(as_built(bowing, rules.moment_factor)),
            uniform_moment: [None; 3],
        };
        let is_lengthened = rules.lateral_length_factor.is_some_and(|it| it.si() > 1.0);
        if bar.unbraced_length.is_some() || is_lengthened {
            let typed =
                rules.over(if bar.unbraced_length.is_some() { own } else { own.max(sideways) });
            let mut critical = [0.0; 2];
            c.trial(|c| {
                critical = [typed, bracing].map(|it| it.critical_moment(c, &part.member).si())
            });
            if critical[0] <= critical[1] {
                let Bracing { buckling_lengths, as_built, .. } = bracing;
                bracing = Bracing { buckling_lengths, as_built, ..typed };
            }
        }
        if peaks.compression.is_some() {
            let in_plane =
                c.solved("member.in_plane_length", "L_0,y", MM, lengths.in_plane, BUCKLING, &[]);
            let typed = bar.buckling_length.map(|it| MM.named("L", it / MM.factor));
            bracing.buckling_lengths = [in_plane, sideways].map(|found| {
                let is_short = self.margin.lean_covers_sway && found.si() < length;
                let found = if is_short { MM.named("L", length / MM.factor) } else { found };
                let stricter = lengthened(rules.length_factor, typed.unwrap_or(found));
                if stricter > found { stricter } else { found }
            });
            let longest = lengths.sideways.max(lengths.in_plane);
            if typed.is_some_and(|typed| 1.02 * typed.si() < longest) && !bar.name.is_empty() {
                c.warn(Message::new("analysis.typed_too_short").text("name", bar.name.as_str()));
            }
        }
        (peaks, bracing)
    }

    fn place(&self, c: &Calc, solved: usize, location: impl FnOnce() -> Option<Message>) -> Place {
        if !c.wants_values() {
            return Place::default();
        }
        let situation = self.solved[solved].situation;
        let location = location().map(|location| match self.structure.travel {
            Some(_) => Message::new("place.moving").message("place", location).term(
                "position",
                M.of(situation.position),
                MM,
            ),
            None => location,
        });
        let combination = self.structure.combinations[situation.combination].name.clone();
        Place { location: location.map(Box::new), combination: combination.map(Box::new) }
    }

    fn point_name(&self, member: usize, x: f64) -> Message {
        let point = self.structure.frame.point_on(member, x);
        let is_straight =
            self.structure.frame.nodes.iter().all(|node| node[1] == 0.0 && node[2] == 0.0);
        let message = Message::new(if is_straight { "place.along" } else { "place.point" });
        let with = |message: Message, (name, value): (&'static str, f64)| {
            message.number(name, (value / MM.factor).round() + 0.0, MM)
        };
        ["x", "y", "z"].into_iter().zip(point).fold(message, with)
    }

    fn station_name(&self, Acting { member, station, .. }: Acting) -> Message {
        self.name_at(member, station.x)
    }

    pub(super) fn name_at(&self, member: usize, x: f64) -> Message {
        match self.structure.bars[member].name.as_str() {
            "" => Message::new("place.at").message("point", self.point_name(member, x)),
            name => Message::new("place.in_member_at").text("name", name).number(
                "x",
                (x / MM.factor).round(),
                MM,
            ),
        }
    }

    fn member_name(&self, member: usize) -> Message {
        self.stretch_name([(member, false); 2])
    }

    fn bay_name(&self, bowing: &Bowing) -> Message {
        let links = self.topology.as_ref().map(|topology| &topology.bays[bowing.bay].links);
        links.map_or_else(
            || self.member_name(bowing.acting.member),
            |it| self.stretch_name([it[0], it[it.len() - 1]]),
        )
    }

    /// From its first and last member, each with whether it runs backward.
    fn stretch_name(&self, [first, last]: [(usize, bool); 2]) -> Message {
        let (bars, frame) = (&self.structure.bars, &self.structure.frame);
        let end = |member: usize, is_second: bool| {
            self.point_name(member, f64::from(is_second) * frame.length(member))
        };
        match [first, last].map(|(member, _)| bars[member].name.as_str()) {
            ["", _] => Message::new("place.between")
                .message("from", end(first.0, first.1))
                .message("to", end(last.0, !last.1)),
            [name, _] if first.0 == last.0 => Message::new("place.in_member").text("name", name),
            [from, to] => Message::new("place.in_members").text("from", from).text("to", to),
        }
    }
}

/// The bay's moment diagram counts only if it runs from one brace to the next.
fn as_built(bowing: &Bowing, typed_factor: Term) -> Span {
    let Unbraced { length, is_braced } = bowing.unbraced;
    let moment_factor = match is_braced {
        true if (length / bowing.length - 1.0).abs() < 1e-6 => {
            ONE.named("C_1", bowing.lengths.moment_factor)
        }
        true => typed_factor,
        false => ONE.named("C_1", 1.0),
    };
    Span { length: MM.named("L_u", length / MM.factor), moment_factor, is_braced }
}
