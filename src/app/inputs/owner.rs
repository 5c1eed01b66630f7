//! Gives each group of text boxes a `<form>` of its own. After every keystroke, Chromium's autofill
//! lays out and reads all the controls of the same form, or all those that have none.

use leptos::prelude::*;

use crate::app::state::state;
use crate::calc::{Input, Role};

/// Prices and paperwork stand outside the groups.
pub fn id_for(input: &Input) -> Option<String> {
    match input.role {
        Role::Primary => Some(id_of("")),
        Role::Normal | Role::Folded | Role::Pose => Some(id_of(input.group) + "-group"),
        Role::Price | Role::Paperwork => None,
    }
}

fn id_of(group: &str) -> String {
    format!("form-{}", state().whole_id(group))
}

/// The form of this input and its group. It holds nothing, so that no button becomes its submit
/// button, and outside a dialog its method makes Enter do nothing.
pub fn form_of(input: &Input) -> AnyView {
    view! { <form id=id_for(input) method="dialog" hidden></form> }.into_any()
}
