//! The one state of an explorer. Everything on the page is derived from it.

mod changes;
mod outward;
mod pacing;

use super::host::Host;
use super::lessons::Progress;
use super::selection::Selection;
use super::settings::{Options, Settings};
use super::tools::Tool;
use crate::figure::{Scene, Subject, export::Plate};
use crate::number::{Fraction, Pair};
use crate::refusal::Refusal;
use crate::tree::Tree;
use leptos::{html::Div, prelude::*};
use std::sync::Arc;

/// Where a change comes from. A burst of typing or of arrow keys is one step for the Back button.
#[derive(Clone, Copy, PartialEq)]
pub enum Cause {
    Script,
    Click,
    Typing,
    Keys,
}

/// Everything that the explorer tells the reader about their last action.
#[derive(Clone, Default, PartialEq)]
pub struct Feedback {
    pub refusal: Option<Refusal>,
    /// Set while the refused text may only be half typed.
    pub is_quiet: bool,
    pub notices: Vec<String>,
    pub is_busy: bool,
}

struct Ledger {
    host: Host,
    /// The Share dialog's preview tells its host nothing.
    is_preview: bool,
    last_cause: Cause,
    /// Counts requests, so that a slow one gives way to a later one.
    ticket: u32,
    shown: [Option<(Arc<Subject>, Scene)>; 4],
}

#[derive(Clone, Copy)]
pub struct State {
    pub options: RwSignal<Options>,
    pub selection: RwSignal<Arc<Selection>>,
    /// What the text box holds.
    pub draft: RwSignal<String>,
    pub feedback: RwSignal<Feedback>,
    pub hovered: RwSignal<Option<Pair>>,
    pub tool: RwSignal<Option<Tool>>,
    pub enlarged: RwSignal<Option<Tree>>,
    pub progress: RwSignal<Progress>,
    /// The term of the continued fraction that the reader points at, in a lesson.
    pub term: RwSignal<Option<usize>>,
    /// What a screen reader is told.
    pub announcement: RwSignal<String>,
    pub toast: RwSignal<String>,
    /// The explorer's outermost element.
    pub root: NodeRef<Div>,
    #[cfg(feature = "split")]
    pub fetched_extras: RwSignal<Option<&'static super::extras::Extras>>,
    #[cfg(feature = "split")]
    pub is_loading_extras: StoredValue<bool>,
    pub failed_load: RwSignal<Option<super::extras::FailedLoad>>,
    ledger: StoredValue<Ledger, LocalStorage>,
}

impl State {
    pub fn new(host: Host, is_preview: bool) -> Self {
        Self {
            options: RwSignal::new(Settings::defaults(host.is_page()).options),
            selection: RwSignal::new(Arc::new(Selection::of(Fraction::one()))),
            draft: RwSignal::default(),
            feedback: RwSignal::default(),
            hovered: RwSignal::default(),
            tool: RwSignal::default(),
            enlarged: RwSignal::default(),
            progress: RwSignal::default(),
            term: RwSignal::default(),
            announcement: RwSignal::default(),
            toast: RwSignal::default(),
            root: NodeRef::new(),
            #[cfg(feature = "split")]
            fetched_extras: RwSignal::default(),
            #[cfg(feature = "split")]
            is_loading_extras: StoredValue::default(),
            failed_load: RwSignal::default(),
            ledger: StoredValue::new_local(Ledger {
                host,
                is_preview,
                last_cause: Cause::Script,
                ticket: 0,
                shown: Default::default(),
            }),
        }
    }

    pub fn host(self) -> Host {
        self.ledger.read_value().host.clone()
    }

    pub fn selected(self) -> Arc<Selection> {
        self.selection.get_untracked()
    }

    pub fn settings(self) -> Settings {
        let selection = self.selected();
        Settings {
            q: selection.text.clone(),
            convergent: selection.irrational.as_ref().map(|(_, index)| *index),
            options: self.options.get_untracked(),
        }
    }

    pub fn hover(self, value: Option<Pair>) {
        if *self.hovered.read_untracked() != value {
            self.hovered.set(value);
        }
    }

    pub fn keep_for_export(self, subject: Arc<Subject>, scene: Scene) {
        let tree = scene.tree;
        self.ledger.write_value().shown[tree as usize] = Some((subject, scene));
    }

    pub fn plate(self, tree: Tree) -> Option<Plate> {
        let (subject, scene) = self.ledger.read_value().shown[tree as usize].clone()?;
        Some(Plate::new(&subject, scene, self.options.read_untracked().alphabet))
    }
}
