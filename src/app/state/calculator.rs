//! Calculates a design at once if that is quick, and otherwise in the worker, so that typing never
//! waits for a solver.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;

use gloo_timers::callback::Timeout;
use leptos::prelude::window;

use super::notices;
use crate::app::platform::worker::{self, Running};
use crate::calc::{Detail, Message, within_allowance};
use crate::design::Design;
use crate::worker::Attempt;

/// In milliseconds, as are all times here: what is left of a frame once its results are drawn.
const QUICK: f64 = 6.0;
/// A single calculation this long is no chance delay.
const PLAINLY_SLOW: f64 = 150.0;
/// The worker is compiled for speed and the page for size.
const PAGE_TO_WORKER_TIME: f64 = 2.5;
/// How long an overtaken calculation may go on. Stopping it costs the start of a new worker.
const GRACE: u32 = 300;
/// The most effort that the page starts on without knowing how long it takes: a few frames' worth.
pub const ALLOWANCE: f64 = 0.02;

/// Dropping it cancels its work.
pub struct Calculator(Rc<Work>);

struct Work {
    deliver: Box<dyn Fn(Attempt, bool)>,
    /// What the last two calculations took, or would have taken in the page; the latest last.
    times: Cell<[f64; 2]>,
    running: Cell<Option<Running>>,
    /// The newest design, while an older one is still being calculated.
    next: Cell<Option<Arc<Design>>>,
    grace: Cell<Option<Timeout>>,
}

impl Calculator {
    /// `deliver` gets each of the worker's results, and whether it is that of the newest design.
    pub fn new(deliver: impl Fn(Attempt, bool) + 'static) -> Self {
        let (times, running, next, grace) = Default::default();
        Self(Rc::new(Work { deliver: Box::new(deliver), times, running, next, grace }))
    }

    /// `None` if the result is to be delivered later.
    pub fn calculate(&self, design: &Arc<Design>) -> Option<Attempt> {
        let quick = || within_allowance(ALLOWANCE, || self.0.timed(design));
        let attempt = if self.is_slow() { None } else { quick() };
        match attempt {
            Some(_) => self.0.cancel(),
            None => self.0.queue(design.clone()),
        }
        attempt
    }

    pub fn is_slow(&self) -> bool {
        let [earlier, latest] = self.0.times.get();
        earlier.min(latest) > QUICK || latest > PLAINLY_SLOW
    }

    /// Before another design, of which the times so far say nothing.
    pub fn reset(&self) {
        self.0.cancel();
        self.0.times.take();
    }
}

impl Work {
    fn timed(&self, design: &Design) -> Attempt {
        let now = || window().performance().map_or(0.0, |clock| clock.now());
        let start = now();
        let attempt = design.attempt(Detail::Full);
        self.note_time(now() - start, &attempt);
        attempt
    }

    /// A refusal comes early, and says nothing about the next edit.
    fn note_time(&self, time: f64, (_, refusals): &Attempt) {
        if refusals.is_empty() || time > QUICK {
            self.times.update(|[_, latest]| [latest, time]);
        }
    }

    fn cancel(&self) {
        self.running.take();
        self.next.take();
        self.grace.take();
    }

    fn queue(self: &Rc<Self>, design: Arc<Design>) {
        let Some(running) = self.running.take() else { return self.start(design) };
        self.running.set(Some(running));
        if self.next.replace(Some(design)).is_none() {
            let work = Rc::downgrade(self);
            let give_up = move || _ = work.upgrade().map(|work| work.start_next());
            self.grace.set(Some(Timeout::new(GRACE, give_up)));
        }
    }

    /// False if no design is waiting.
    fn start_next(self: &Rc<Self>) -> bool {
        let next = self.next.take();
        self.cancel();
        next.map(|design| self.start(design)).is_some()
    }

    fn start(self: &Rc<Self>, design: Arc<Design>) {
        let (work, asked) = (Rc::downgrade(self), design.clone());
        let finish = move |reply| _ = work.upgrade().map(|work| work.finish(&asked, reply));
        self.running.set(Some(worker::calculate(&design, finish)));
    }

    fn finish(self: &Rc<Self>, design: &Design, reply: Option<(Attempt, f64)>) {
        let is_newest = !self.start_next();
        match reply {
            Some((attempt, time)) => {
                self.note_time(PAGE_TO_WORKER_TIME * time, &attempt);
                (self.deliver)(attempt, is_newest);
            }
            None if is_newest => {
                notices::tell(Message::new("notice.no_worker"));
                (self.deliver)(self.timed(design), true);
            }
            None => {}
        }
    }
}
