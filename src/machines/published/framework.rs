//! How the published machines take the analysis. Their closed forms keep the ids that they were
//! released with, so the analysis's own steps of those names get others.

use crate::analysis::{Analysis, Names, Pose, Writing};
use crate::calc::ReleasedIds;
use crate::calc::prelude::*;
use crate::structure::Structure;

const ANALYSED: ReleasedIds = &[
    ("member.moment", "member.design_moment"),
    ("member.shear_force", "member.design_shear"),
    ("member.torque", "member.design_torque"),
    ("member.stress", "member.total_stress"),
    ("member.slenderness", "member.strut_slenderness"),
];

/// Checks a part in its group, but not for fatigue. The ids that are `released` come first.
pub fn check_part(c: &mut Calc, analysis: &Analysis, index: usize, released: ReleasedIds) {
    let part = &analysis.structure.parts[index];
    let check = |c: &mut Calc| analysis.check_part(c, index, &part.member, Writing::QUIET);
    c.named(part.name, |c| c.keeping(released, |c| c.keeping(ANALYSED, check)));
}

/// The same with its fatigue, in the group of its name.
pub fn check_in_full(c: &mut Calc, analysis: &Analysis, index: usize, released: ReleasedIds) {
    let name = analysis.structure.parts[index].name;
    c.group(name);
    check_part(c, analysis, index, released);
    c.named(name, |c| analysis.check_fatigue(c, index));
}

/// The table of members, with the views and diagrams of the frame.
pub fn draw(c: &mut Calc, analysis: &Analysis, pose: &Pose) {
    let Structure { parts, stock, .. } = analysis.structure;
    let name = |part| stock.iter().find(|it| it.0 == part).map_or("", |it| &*it.1.name);
    let sections: Vec<&str> = (0..parts.len()).map(name).collect();
    c.group("stability");
    analysis.draw(c, pose, Names { sections: &sections, nodes: &[] });
}
