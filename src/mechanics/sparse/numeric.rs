//! The arithmetic of a right-looking supernodal factorisation into L D Lᵀ.

use super::LEAST_STIFFNESS;
use super::symbolic::{Columns, Supernode};
use crate::mechanics::dense::{self, Quad};

pub(super) struct Factor {
    supernodes: Vec<Supernode>,
    panels: Vec<Quad>,
    /// By step.
    pivots: Vec<f64>,
}

impl Factor {
    /// The error is the step whose pivot vanishes.
    pub fn of(columns: &Columns, supernodes: Vec<Supernode>) -> Result<Self, usize> {
        let mut panels = scattered(columns, &supernodes);
        let mut pivots: Vec<f64> =
            columns.diagonal.iter().map(|it| LEAST_STIFFNESS * it.abs()).collect();
        let owners: Vec<&Supernode> =
            supernodes.iter().flat_map(|it| std::iter::repeat_n(it, it.width)).collect();
        let mut update = Update::default();
        for supernode in &supernodes {
            let (panel, pivots) = (&mut panels[supernode.panel()], &mut pivots[supernode.steps()]);
            dense::factorise(panel, supernode.height(), pivots).map_err(|at| supernode.rows[at])?;
            update.pack(supernode, panel);
            update.subtract(supernode, pivots, &owners, &mut panels);
        }
        Ok(Self { supernodes, panels, pivots })
    }

    /// Forward and then back, on a dense copy of each panel's rows.
    pub fn substitute(&self, vector: &mut [f64]) {
        let tallest = self.supernodes.iter().map(Supernode::height).max().unwrap_or(0);
        let mut copy = vec![Quad::default(); tallest];
        for supernode in &self.supernodes {
            let (copy, pivots) =
                (gathered(supernode, vector, &mut copy), &self.pivots[supernode.steps()]);
            dense::substitute_forward(&self.panels[supernode.panel()], pivots, copy);
            supernode.rows.iter().zip(copy.as_flattened()).for_each(|(&row, &it)| vector[row] = it);
        }
        for supernode in self.supernodes.iter().rev() {
            let copy = gathered(supernode, vector, &mut copy);
            dense::substitute_back(&self.panels[supernode.panel()], copy);
            vector[supernode.steps()].copy_from_slice(&copy.as_flattened()[..supernode.width]);
        }
    }
}

fn gathered<'a>(supernode: &Supernode, vector: &[f64], copy: &'a mut [Quad]) -> &'a mut [Quad] {
    let copy = &mut copy[..supernode.height()];
    copy[supernode.height() - 1] = Quad::default();
    copy.as_flattened_mut()
        .iter_mut()
        .zip(&supernode.rows)
        .for_each(|(it, &row)| *it = vector[row]);
    copy
}

fn scattered(columns: &Columns, supernodes: &[Supernode]) -> Vec<Quad> {
    let mut panels = vec![Quad::default(); supernodes.last().map_or(0, |it| it.panel().end)];
    let mut places = vec![0; columns.diagonal.len()];
    for supernode in supernodes {
        supernode.rows.iter().enumerate().for_each(|(place, &row)| places[row] = place);
        let panel = panels[supernode.panel()].chunks_mut(supernode.height());
        for (target, &column) in panel.map(<[Quad]>::as_flattened_mut).zip(&supernode.rows) {
            target[places[column]] = columns.diagonal[column];
            for &(row, value) in columns.below_diagonal(column) {
                target[places[row]] += value;
            }
        }
    }
    panels
}

/// What one panel takes off the later ones: its lower part times D and that part's transpose.
#[derive(Default)]
struct Update {
    /// The panel in bands of four rows, each band column after column.
    bands: Vec<Quad>,
    /// One of those times D.
    upper: Vec<Quad>,
    /// Four columns of the product.
    strip: [Vec<Quad>; 4],
    /// Where each of the panel's rows lies in the panel being updated.
    places: Vec<usize>,
}

impl Update {
    fn pack(&mut self, supernode: &Supernode, panel: &[Quad]) {
        let height = supernode.height();
        self.bands.clear();
        for band in 0..height {
            self.bands.extend((0..supernode.width).map(|column| panel[column * height + band]));
        }
        self.strip.iter_mut().for_each(|column| column.resize(height, Quad::default()));
        self.places.resize(supernode.rows.len(), 0);
    }

    fn subtract(
        &mut self,
        source: &Supernode,
        pivots: &[f64],
        owners: &[&Supernode],
        panels: &mut [Quad],
    ) {
        let mut located_in = None;
        for (at, &column) in source.rows.iter().enumerate().skip(source.width) {
            if at % 4 == 0 || at == source.width {
                self.multiply_strip(at / 4, pivots);
            }
            let owner = owners[column];
            if located_in.replace(owner.offset) != Some(owner.offset) {
                locate(&source.rows[at..], &owner.rows, &mut self.places[at..]);
            }
            let target =
                panels[owner.offset + self.places[at] * owner.height()..].as_flattened_mut();
            let products = &self.strip[at % 4].as_flattened()[at % 4..];
            for (&place, product) in self.places[at..].iter().zip(products) {
                target[place] -= product;
            }
        }
    }

    fn multiply_strip(&mut self, band: usize, pivots: &[f64]) {
        let bands = &self.bands[band * pivots.len()..];
        let scaled = |([a, b, c, d], by): (&Quad, &f64)| [a * by, b * by, c * by, d * by];
        self.upper.clear();
        self.upper.extend(bands.iter().zip(pivots).map(scaled));
        dense::multiply(bands, &self.upper, &mut self.strip);
    }
}

/// Both lists rise, and `among` holds all of `rows`.
fn locate(rows: &[usize], among: &[usize], places: &mut [usize]) {
    let mut at = 0;
    for (&row, place) in rows.iter().zip(places) {
        while among[at] < row {
            at += 1;
        }
        *place = at;
    }
}
