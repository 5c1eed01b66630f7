//! A structure as a machine describes it, in SI with Z up: parts, members, supports and loads.

use std::ops::Range;

use super::{Action, BracingRules, Combination, Detail, Member, Nature, Restraint, Travel};
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::catalogue::sections::SectionHandle;
use crate::mechanics::frame::vector::{norm, plus};
use crate::mechanics::frame::{Direction, Frame, Load, Properties, Release, Vector};

/// Points that are closer than this are one node.
const SAME_POINT: f64 = 1e-6;

/// Members that share a section and a material, and so a set of checks.
#[derive(Clone, Copy, PartialEq)]
pub struct Part {
    /// Its group, and the first word of its ids.
    pub name: &'static str,
    pub member: Member,
    pub rules: BracingRules,
    /// What a rigid corner does to its warping.
    pub restraint: &'static Restraint,
    /// Its worst for fatigue. Unless a machine knows better, that is the worst of all.
    pub detail: Detail,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Beam,
    /// A rope or a rod, which goes slack rather than push.
    Tie,
    /// Stands for something far stiffer than the members, such as a lug. It has no weight.
    Link,
}

/// What is known of one member of the frame beyond its stiffness.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bar {
    /// `None` for one that is not checked.
    pub part: Option<usize>,
    pub role: Role,
    /// The user's name for it.
    pub name: String,
    /// Tells apart the members of one part that are sized separately.
    pub group: usize,
    /// Typed lengths. They make its checks stricter, and never hide what the analysis finds.
    pub buckling_length: Option<f64>,
    pub unbraced_length: Option<f64>,
    /// Further braces against twist, from its first node.
    pub twist_braces: Vec<f64>,
}

#[derive(Clone, PartialEq)]
pub struct Structure {
    pub frame: Frame,
    /// By member.
    pub bars: Vec<Bar>,
    pub parts: Vec<Part>,
    /// What some of the parts are cut from, so that the structure can be written as a frame.
    pub stock: Vec<(usize, SectionHandle, &'static Material)>,
    /// The first holds the members' weights.
    pub actions: Vec<Action>,
    /// Each with its action.
    pub loads: Vec<(usize, Load)>,
    pub travel: Option<Travel>,
    pub combinations: Vec<Combination>,
    /// In radians: how far it may be rolled about its members, whose moments then also bend them sideways.
    pub tilt: f64,
    /// Each bay buckles over its own length, and no buckling of the whole is analysed. That suits a flat
    /// grid with no axial force, and a variant of a structure that is analysed in full besides.
    pub is_first_order: bool,
    /// The designer's margin against buckling, for a code that has none of its own.
    pub safety_factor: Term,
}

impl Part {
    pub fn new(name: &'static str, member: Member) -> Self {
        let (rules, restraint) = (BracingRules::default(), Restraint::one_end());
        Self { name, member, rules, restraint, detail: Detail::WeldedEnd }
    }

    fn properties(&self) -> Properties {
        let Member { section, strength } = self.member;
        Properties {
            e: strength.metal.elastic_modulus * MPA.factor,
            g: strength.metal.shear_modulus * MPA.factor,
            area: section.area.si(),
            i_strong: section.strong_inertia.si(),
            i_weak: section.weak_inertia.si(),
            j: section.torsion_constant.si(),
            weight: section.mass_per_length.si() * gravity().si(),
        }
    }
}

impl Structure {
    pub const OWN_WEIGHT: usize = 0;

    pub fn new(safety_factor: Term) -> Self {
        Self {
            frame: Frame::default(),
            bars: Vec::new(),
            parts: Vec::new(),
            stock: Vec::new(),
            actions: vec![Action { nature: Nature::OwnWeight, is_reversible: false }],
            loads: Vec::new(),
            travel: None,
            combinations: Vec::new(),
            tilt: 0.0,
            is_first_order: false,
            safety_factor,
        }
    }

    pub fn part(&mut self, part: Part) -> usize {
        self.parts.push(part);
        self.parts.len() - 1
    }

    pub fn part_of(&self, member: usize) -> Option<&Part> {
        self.parts.get(self.bars[member].part?)
    }

    /// The node at a point, which is made if there is none.
    pub fn node(&mut self, point: Vector) -> usize {
        let is_here = |&node: &Vector| norm(plus(node, -1.0, point)) < SAME_POINT;
        self.frame.nodes.iter().position(is_here).unwrap_or_else(|| self.frame.node(point))
    }

    /// Adds a rigidly joined member. One of a part takes its stiffness and weight from that, and
    /// any other has the `typed` properties.
    pub fn bar(&mut self, [from, to]: [usize; 2], bar: Bar, typed: Properties) -> usize {
        let part = bar.part.map(|part| &self.parts[part]);
        let member = self.frame.member(from, to, part.map_or(typed, Part::properties));
        self.bars.push(bar);
        member
    }

    /// One unbroken piece of a part, with a node at each of `points`. Gives its members.
    pub fn piece(&mut self, part: usize, points: &[Vector]) -> Range<usize> {
        let (first, bar) = (self.bars.len(), Bar { part: Some(part), ..Bar::default() });
        let mut nodes: Vec<usize> = points.iter().map(|&point| self.node(point)).collect();
        nodes.dedup();
        for &ends in nodes.array_windows() {
            self.bar(ends, bar.clone(), Properties::default());
        }
        first..self.bars.len()
    }

    /// A weightless member that is checked elsewhere, such as a pin. Gives it as a piece.
    pub fn unchecked(&mut self, ends: [Vector; 2], member: &Member) -> Range<usize> {
        let (ends, like) = (ends.map(|it| self.node(it)), Part::new("", *member).properties());
        let index = self.bar(ends, Bar::default(), Properties { weight: 0.0, ..like });
        index..index + 1
    }

    /// In N: of all its members.
    pub fn weight(&self) -> f64 {
        let members = self.frame.members.iter().enumerate();
        members.map(|(index, it)| it.properties.weight * self.frame.length(index)).sum()
    }

    /// Sets how the two ends of a piece are joined.
    pub fn release(&mut self, piece: &Range<usize>, [first, last]: [Release; 2]) {
        self.frame.members[piece.start].releases[0] = first;
        self.frame.members[piece.end - 1].releases[1] = last;
    }

    /// A rigid link; nothing if its ends are one node.
    pub fn link(&mut self, from: Vector, to: Vector) -> Option<usize> {
        let (ends, bar) =
            ([from, to].map(|it| self.node(it)), Bar { role: Role::Link, ..Bar::default() });
        (ends[0] != ends[1]).then(|| self.bar(ends, bar, Properties::default()))
    }

    /// A weightless rope or chain, whose strength is the caller's to check. `rigidity` is its E A.
    pub fn rope(&mut self, from: Vector, to: Vector, rigidity: f64) -> usize {
        let (ends, bar) =
            ([from, to].map(|it| self.node(it)), Bar { role: Role::Tie, ..Bar::default() });
        self.bar(
            ends,
            bar,
            Properties { e: rigidity, g: rigidity, area: 1.0, ..Properties::default() },
        )
    }

    /// Gives the node.
    pub fn fix(&mut self, point: Vector, directions: &[Direction]) -> usize {
        let node = self.node(point);
        self.frame.fix(node, directions);
        node
    }

    /// A crane's hook, which holds no moment.
    pub fn hang(&mut self, point: Vector) -> usize {
        self.fix(point, &Direction::TRANSLATIONS)
    }

    /// One that pushes sideways can act either way.
    pub fn action(&mut self, nature: Nature) -> usize {
        self.actions.push(Action { nature, is_reversible: !nature.is_weight() });
        self.actions.len() - 1
    }

    /// Adds a combination of one action alone, which counts for nothing but `Analysis::movement`. Gives its index.
    pub fn alone(&mut self, action: usize) -> usize {
        let factors = (0..self.actions.len()).map(|it| f64::from(it == action)).collect();
        self.combinations.push(Combination {
            name: None,
            factors,
            for_strength: false,
            for_deflection: false,
        });
        self.combinations.len() - 1
    }

    /// A new action that takes the place of `action` in a copy of every combination that has it.
    pub fn alternative_to(&mut self, action: usize) -> usize {
        let other = self.action(self.actions[action].nature);
        self.combinations.iter_mut().for_each(|it| it.factors.push(0.0));
        let mut copies: Vec<Combination> =
            self.combinations.iter().filter(|it| it.factors[action] != 0.0).cloned().collect();
        copies.iter_mut().for_each(|it| it.factors.swap(action, other));
        self.combinations.extend(copies);
        other
    }

    pub fn act(&mut self, action: usize, point: Vector, force: Vector) {
        let node = self.node(point);
        self.loads.push((action, Load::force(node, force)));
    }

    /// Puts the weight of a mass on a point.
    pub fn weigh(&mut self, action: usize, point: Vector, mass: Term) {
        self.act(action, point, [0.0, 0.0, -(mass * gravity()).si()]);
    }
}
