//! Welded and bolted joints are neither hinges nor rigid, so a crane is analysed both ways: it takes no
//! credit for their stiffness, and its members and joints take the bending that the stiffness causes.

use crate::analysis::Analysis;
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::mechanics::frame::Release;
use crate::structure::Structure;

/// A copy in which these parts have no hinge, and are the only ones checked.
pub fn with_rigid_ends(hinged: &Structure, parts: &[usize]) -> Structure {
    let mut s = Structure { is_first_order: true, ..hinged.clone() };
    for (bar, member) in s.bars.iter_mut().zip(&mut s.frame.members) {
        bar.part = bar.part.filter(|part| parts.contains(part));
        if bar.part.is_some() {
            member.releases = [Release::RIGID; 2];
        }
    }
    s
}

/// Checks those parts again, each in its group, as `rigid.<part>.*`.
pub fn check_rigid<'a>(c: &mut Calc, code: &'a Code, s: &'a Structure) -> Outcome<Analysis<'a>> {
    let is_checked = |&(index, _): &(usize, _)| s.bars.iter().any(|bar| bar.part == Some(index));
    let parts: Vec<_> = s.parts.iter().enumerate().filter(is_checked).collect();
    parts.iter().take(1).for_each(|(_, part)| c.group(part.name));
    let analysis = Analysis::solve(c, code, s, "load.mass")?;
    for (index, part) in parts {
        c.group(part.name);
        c.titled("rigid", "rigid", |c| analysis.check_with_fatigue(c, index));
    }
    Ok(analysis)
}
