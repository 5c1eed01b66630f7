//! What a name becomes where it is used: an element can be renamed, and whole elements can nest.

use std::sync::Arc;

use super::Calc;
use crate::calc::{Caption, Name, Scope};

/// Keys of a shared calculation, each with the key that one kind gave it in a release. One that
/// starts with `/` is a whole id, which takes no instance's name.
pub type ReleasedIds = &'static [(&'static str, &'static str)];

#[derive(Clone, Default)]
pub struct Naming {
    pub instance: Option<&'static str>,
    pub scope: Option<Arc<Scope>>,
    released: Vec<ReleasedIds>,
}

impl Naming {
    pub fn named(&self, instance: &'static str) -> Self {
        Self { instance: Some(instance), ..self.clone() }
    }

    pub fn within(&self, id: &str) -> Self {
        let scope = Scope { id: self.whole_id(id), kind: "", caption: Caption::None };
        Self { scope: Some(Arc::new(scope)), ..Self::default() }
    }

    /// An id as it is known outside the present scope.
    pub fn whole_id(&self, id: &str) -> String {
        self.scope.as_ref().map_or_else(|| id.into(), |scope| format!("{}.{id}", scope.id))
    }

    fn apply(&self, name: Name) -> Name {
        let released = self.released.iter().copied().flatten().find(|(key, _)| *key == name.key);
        let key = released.map_or(name.key, |(_, key)| key);
        let name = match key.strip_prefix('/') {
            Some(key) => Name { key, instance: None, ..name },
            None => Name { key, instance: self.instance, ..name },
        };
        match &self.scope {
            Some(scope) => name.within(scope),
            None => name,
        }
    }
}

impl Calc {
    fn naming<T>(&mut self, naming: Naming, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.naming, naming);
        let result = work(self);
        self.naming = outer;
        result
    }

    /// Gives one element a part's name: `key.pressure` becomes `<instance>.pressure`.
    pub fn named<T>(&mut self, instance: &'static str, work: impl FnOnce(&mut Self) -> T) -> T {
        self.naming(self.naming.named(instance), work)
    }

    /// Nests all that `work` names, as a sheet nests its blocks: `pin.strength` becomes
    /// `<id>.pin.strength`. So an element that is made of others can be used twice.
    pub fn within<T>(&mut self, id: &str, work: impl FnOnce(&mut Self) -> T) -> T {
        self.naming(self.naming.within(id), work)
    }

    /// Nests under the id of `key`, with the title of a group before every label, if one is given. Otherwise
    /// the outer title stays.
    pub fn titled<T>(
        &mut self,
        key: &'static str,
        title: &'static str,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.naming.scope.as_ref().map_or(Caption::None, |it| it.caption.clone());
        let caption = if title.is_empty() { outer } else { Caption::Group(title) };
        let scope = Scope { id: self.scoped(key.into()).id(), kind: "", caption };
        self.naming(Naming { scope: Some(Arc::new(scope)), ..Naming::default() }, work)
    }

    /// Keeps the ids that scripts know from a release, where a shared calculation has others.
    pub fn keeping<T>(&mut self, released: ReleasedIds, work: impl FnOnce(&mut Self) -> T) -> T {
        self.naming.released.push(released);
        let result = work(self);
        self.naming.released.pop();
        result
    }

    pub(in crate::calc) fn scoped(&self, name: Name) -> Name {
        self.naming.apply(name)
    }

    /// For a part or a picture, which is listed away from its group and so has to name it.
    pub(super) fn captioned(&self, name: Name) -> Name {
        let mut name = self.scoped(name);
        if let Some(scope) = name.scope.as_mut().filter(|scope| scope.caption == Caption::None) {
            let caption = Caption::Group(self.group);
            *scope = Arc::new(Scope { id: scope.id.clone(), kind: scope.kind, caption });
        }
        name
    }
}
