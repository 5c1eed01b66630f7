//! Divides the members into elements, and numbers the unknowns.

use std::ops::Range;

use super::Walls;
use super::element::Element;
use super::wiring::{Draft, Wiring};
use crate::mechanics::frame::factorised::elements;
use crate::mechanics::frame::joints::{Joint, joints};
use crate::mechanics::frame::span::{Change, in_order};
use crate::mechanics::frame::vector::dot;
use crate::mechanics::frame::{Frame, FrameError, Load, LoadCase, element};
use crate::mechanics::sparse::{Entry, least_fill_order};

/// In lengths over which a restraint of warping dies away: the longest element, and the length of
/// a member beyond which its warping is of no account.
const LONGEST_ELEMENT: f64 = 3.0;
const LONGEST_WARPING_MEMBER: f64 = 48.0;
/// As shares of the member: the shortest element that a brace or a torque makes, and a force.
const SHORTEST_ELEMENT: f64 = 0.01;
const SHORTEST_UNDER_FORCE: f64 = 0.15;
/// Warping passes between members whose axes and webs differ by less than about 10°.
const IN_LINE: f64 = 0.985;

pub struct Mesh {
    pub elements: Vec<Element>,
    pub wirings: Vec<Wiring>,
    /// By member.
    pub ranges: Vec<Range<usize>>,
    /// By node: the frame's own first.
    pub unknowns: Vec<[Option<u32>; 6]>,
    pub joints: Vec<Joint>,
    pub springs: Vec<Entry>,
    /// The unknowns of the nodes come first, and are this many.
    pub shared: usize,
    pub size: usize,
}

/// An element's end, counted as twice its index plus 0 or 1.
type End = usize;

impl Mesh {
    pub fn of(frame: &Frame, walls: &[Walls], case: &LoadCase) -> Result<Self, FrameError> {
        let members = elements(frame)?;
        let mut joints = joints(frame, &members)?;
        let mut loads = vec![Vec::new(); members.len()];
        for (index, &load) in case.loads.iter().enumerate() {
            if let Some(member) = load.member() {
                let placed = members.get(member).and_then(|it| it.on_itself(load));
                let placed = placed.ok_or(FrameError::Load { load: index })?;
                loads[member].push(placed);
            }
        }
        let (mut elements, mut drafts, mut ranges) = (Vec::new(), Vec::new(), Vec::new());
        for (index, (member, mut loads)) in members.iter().zip(loads).enumerate() {
            let weight = [0.0, 0.0, -case.self_weight * member.member.properties.weight];
            loads.push(Load::even(index, weight, -walls[index].shear_centre[1]));
            let first = elements.len();
            elements.extend(divide(member, &walls[index], &loads));
            let mut from = member.member.from;
            for at in first..elements.len() {
                let is_end = [at == first, at + 1 == elements.len()];
                let to = if is_end[1] { member.member.to } else { joints.len() };
                joints.extend((!is_end[1]).then(Joint::within_member));
                let is_held = [0, 1].map(|end| {
                    let release = member.member.releases[end];
                    [release.torsion, release.strong, release.weak].map(|it| !(it && is_end[end]))
                });
                drafts.push(Draft { nodes: [from, to], axes: member.axes, is_held });
                from = to;
            }
            ranges.push(first..elements.len());
        }
        let mut mesh = Self {
            elements,
            wirings: Vec::with_capacity(drafts.len()),
            ranges,
            unknowns: vec![[None; 6]; joints.len()],
            joints,
            springs: Vec::new(),
            shared: 0,
            size: 0,
        };
        mesh.number(&drafts)?;
        mesh.add_springs();
        Ok(mesh)
    }

    fn number(&mut self, drafts: &[Draft]) -> Result<(), FrameError> {
        let edges = drafts.iter().map(|draft| (draft.nodes[0], draft.nodes[1]));
        let order = least_fill_order(self.joints.len(), edges).ok_or(FrameError::TooLarge)?;
        let mut warping_ends: Vec<Vec<End>> = vec![Vec::new(); self.joints.len()];
        for end in 0..2 * drafts.len() {
            let (draft, walls) = (&drafts[end / 2], &self.elements[end / 2].walls);
            if walls.warping_constant > 0.0 && draft.is_held[end % 2] == [true; 3] {
                warping_ends[draft.nodes[end % 2]].push(end);
            }
        }
        // By end: `None` where it warps freely, and within that `None` where it cannot warp.
        let mut warping: Vec<Option<Option<u32>>> = vec![None; 2 * drafts.len()];
        let mut count = 0..;
        for node in order {
            let (is_fixed, ends) = (self.joints[node].is_fixed, &mut warping_ends[node]);
            if is_fixed[3..] == [true; 3] {
                ends.drain(..).for_each(|end| warping[end] = Some(None));
            }
            while let Some(end) = ends.pop() {
                if let Some(at) = ends.iter().position(|&other| continues(drafts, end, other)) {
                    let unknown = Some(count.next());
                    (warping[end], warping[ends.swap_remove(at)]) = (unknown, unknown);
                }
            }
            for direction in (0..6).rev().filter(|&direction| !is_fixed[direction]) {
                self.unknowns[node][direction] = count.next();
            }
        }
        (self.shared, self.size) = (count.start as usize, count.start as usize);
        for (draft, warping) in drafts.iter().zip(warping.as_chunks().0) {
            let wiring = Wiring::of(draft, *warping, &self.unknowns, self.size);
            self.size = wiring.own.end;
            self.wirings.push(wiring);
        }
        Ok(())
    }

    fn add_springs(&mut self) {
        let mut turning = vec![0.0; self.joints.len()];
        for (element, wiring) in self.elements.iter().zip(&self.wirings) {
            let stiffness = element.rigidities()[0] / element.length;
            wiring.nodes.iter().for_each(|&node| turning[node] += stiffness);
        }
        for ((joint, unknowns), turning) in self.joints.iter().zip(&self.unknowns).zip(turning) {
            let mut add = |row: usize, column: usize, value: f64| {
                if let (true, Some(row), Some(column)) =
                    (value != 0.0, unknowns[row], unknowns[column])
                {
                    self.springs.push(Entry { row, column, value });
                }
            };
            (0..6).for_each(|direction| add(direction, direction, joint.springs[direction]));
            // Only a member that is free to spin feels a spring about an idle axis.
            let stiffness = if turning > 0.0 { 1e3 * turning } else { 1.0 };
            for axis in joint.idle_axes() {
                for (row, column) in (0..3).flat_map(|row| (0..=row).map(move |it| (row, it))) {
                    add(3 + row, 3 + column, stiffness * axis[row] * axis[column]);
                }
            }
        }
    }
}

/// Whether two elements leave their node in opposite directions, with their webs in one plane.
fn continues(drafts: &[Draft], one: End, other: End) -> bool {
    let [a, b] = [one, other].map(|end| drafts[end / 2].axes);
    let sense = if one % 2 == other % 2 { -1.0 } else { 1.0 };
    sense * dot(a[0], b[0]) > IN_LINE && dot(a[2], b[2]).abs() > IN_LINE
}

/// A member is cut at its braces, under its point loads, and where its warping needs shorter elements.
fn divide(member: &element::Element, walls: &Walls, loads: &[Load]) -> Vec<Element> {
    let (length, properties) = (member.length, member.member.properties);
    let decay = (properties.e * walls.warping_constant / (properties.g * properties.j)).sqrt();
    let warps = length < LONGEST_WARPING_MEMBER * decay;
    let mut stops = vec![(0.0, false), (length, false)];
    let mut stop_at = |x: f64, is_brace: bool, shortest: f64| match stops
        .iter_mut()
        .find(|(other, _)| (other - x).abs() < shortest * length)
    {
        Some((_, is_braced)) => *is_braced |= is_brace,
        None => stops.push((x, is_brace)),
    };
    walls.twist_braces.iter().for_each(|&x| stop_at(x, true, SHORTEST_ELEMENT));
    // A member that is released at both ends would leave its spin undetermined.
    if walls.twist_braces.is_empty() && member.member.releases.iter().all(|it| it.torsion) {
        let can_tip = warps || properties.i_strong != properties.i_weak;
        stop_at(length / 2.0 * f64::from(can_tip), true, SHORTEST_ELEMENT);
    }
    for load in loads {
        if let Load::Point { at, moment, .. } = *load {
            let twists = dot(moment, member.axes[0]) != 0.0;
            stop_at(at, false, if twists { SHORTEST_ELEMENT } else { SHORTEST_UNDER_FORCE });
        }
    }
    stops.sort_by(|one, other| one.0.total_cmp(&other.0));
    let warping_constant = if warps { walls.warping_constant } else { 0.0 };
    let mut elements = Vec::new();
    for &[(from, starts_braced), (to, ends_braced)] in stops.array_windows() {
        let count = if warps { ((to - from) / (LONGEST_ELEMENT * decay)).ceil() } else { 1.0 };
        let place = |step: f64| if step < count { from + (to - from) * step / count } else { to };
        for step in (0..count as u8).map(f64::from) {
            let (start, end) = (place(step), place(step + 1.0));
            let reach = [start, if end == length { length.next_up() } else { end }];
            let mut changes = Vec::new();
            for load in loads {
                Change::list(load, reach, |it| member.in_own_axes(it), &mut changes);
            }
            in_order(&mut changes);
            elements.push(Element {
                start,
                length: end - start,
                properties,
                walls: Walls { warping_constant, twist_braces: Vec::new(), ..*walls },
                is_braced: [starts_braced && start == from, ends_braced && end == to],
                changes,
                raised_ends: [0.0; 2],
                first: Change::default(),
            });
        }
    }
    elements
}
