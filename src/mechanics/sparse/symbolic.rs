//! Finds where the factor has entries, and groups like columns into dense panels.

use std::ops::Range;

use super::Entry;
use super::ordering::starts_of_groups;
use crate::mechanics::dense::WIDEST_PANEL;

/// The lower triangle by columns, numbered by step of elimination.
pub(super) struct Columns {
    pub diagonal: Vec<f64>,
    starts: Vec<usize>,
    below: Vec<(usize, f64)>,
}

impl Columns {
    pub fn of(entries: &[Entry], order: &[usize]) -> Self {
        let mut steps = vec![0; order.len()];
        order.iter().enumerate().for_each(|(step, &unknown)| steps[unknown] = step);
        let lower = entries.iter().map(|entry| {
            let (row, column) = (steps[entry.row as usize], steps[entry.column as usize]);
            (row.max(column), row.min(column), entry.value)
        });
        let off_diagonal = lower.clone().filter(|(row, column, _)| row != column);
        let starts = starts_of_groups(order.len(), off_diagonal.map(|(_, column, _)| column));
        let mut next = starts.clone();
        let mut diagonal = vec![0.0; order.len()];
        let mut below = vec![(0, 0.0); starts[order.len()]];
        for (row, column, value) in lower {
            if row == column {
                diagonal[column] += value;
            } else {
                below[next[column]] = (row, value);
                next[column] += 1;
            }
        }
        Self { diagonal, starts, below }
    }

    pub fn below_diagonal(&self, column: usize) -> &[(usize, f64)] {
        &self.below[self.starts[column]..self.starts[column + 1]]
    }
}

/// Neighbouring columns that share their rows, stored as one dense panel, column after column.
#[derive(Default)]
pub(super) struct Supernode {
    pub width: usize,
    /// Rising; the first `width` of them are the supernode's own columns.
    pub rows: Vec<usize>,
    /// Where the panel starts among the factor's quads.
    pub offset: usize,
}

impl Supernode {
    /// In quads.
    pub fn height(&self) -> usize {
        self.rows.len().div_ceil(4)
    }

    pub fn panel(&self) -> Range<usize> {
        self.offset..self.offset + self.width * self.height()
    }

    /// Its own columns.
    pub fn steps(&self) -> Range<usize> {
        self.rows[0]..self.rows[0] + self.width
    }

    pub fn rows_below(&self) -> &[usize] {
        &self.rows[self.width..]
    }
}

pub(super) fn supernodes(columns: &Columns) -> Vec<Supernode> {
    let size = columns.diagonal.len();
    let mut builder = Builder {
        columns,
        finished: Vec::new(),
        open: Supernode::default(),
        last_seen_in: vec![usize::MAX; size],
        children: vec![Vec::new(); size],
    };
    for column in 0..size {
        if !builder.try_to_widen(column) {
            builder.finish_open();
            builder.add_rows_of(column);
        }
        builder.open.width += 1;
    }
    builder.finish_open();
    builder.finished
}

struct Builder<'a> {
    columns: &'a Columns,
    finished: Vec<Supernode>,
    open: Supernode,
    /// By row, the last supernode that has it.
    last_seen_in: Vec<usize>,
    /// By column, the finished supernodes whose first row below their panel it is.
    children: Vec<Vec<usize>>,
}

impl Builder<'_> {
    /// A column joins the open supernode if that stores only a few more zeros.
    fn try_to_widen(&mut self, column: usize) -> bool {
        if self.open.width == WIDEST_PANEL || self.last_seen_in[column] != self.finished.len() {
            return false;
        }
        let height = self.open.rows.len();
        self.add_rows_of(column);
        let is_cheap = (self.open.rows.len() - height) * self.open.width <= 8 + height / 2;
        if !is_cheap {
            self.open.rows.truncate(height);
        }
        is_cheap
    }

    fn add_rows_of(&mut self, column: usize) {
        let open_index = self.finished.len();
        let mut add = |row: usize| {
            if std::mem::replace(&mut self.last_seen_in[row], open_index) != open_index {
                self.open.rows.push(row);
            }
        };
        add(column);
        self.columns.below_diagonal(column).iter().for_each(|&(row, _)| add(row));
        for &child in &self.children[column] {
            self.finished[child].rows_below().iter().for_each(|&row| add(row));
        }
    }

    fn finish_open(&mut self) {
        if self.open.width == 0 {
            return;
        }
        self.open.rows.sort_unstable();
        if let Some(&parent) = self.open.rows_below().first() {
            self.children[parent].push(self.finished.len());
        }
        let next = Supernode { offset: self.open.panel().end, ..Supernode::default() };
        self.finished.push(std::mem::replace(&mut self.open, next));
    }
}
