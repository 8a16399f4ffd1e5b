//! Loads each later part when the model wants it.
//!
//! Nothing else names `READER` or `EXTRAS`. So with the `split` feature, whatever only they use goes into other wasm files.

use super::explorer::{Explorer, Extras};
use super::later::EXTRAS;
use crate::model::{Action, Part, READER, Reader};
use leptos::{prelude::*, task::spawn_local};

pub fn load_when_wanted(explorer: Explorer, part: Part) {
    let is_wanted = explorer.whether(move |model| model.parts.is_loading(part));
    Effect::new(move |_| {
        if is_wanted.get() {
            let host = explorer.host();
            spawn_local(async move {
                let arrival = load(explorer, part).await;
                explorer.send(arrival.unwrap_or_else(|| Action::LoadFailed { part, is_outdated: host.is_outdated() }));
            });
        }
    });
}

async fn load(explorer: Explorer, part: Part) -> Option<Action> {
    Some(match part {
        Part::Reader => Action::ReaderArrived(fetch::reader().await.ok()?),
        Part::Extras => {
            let extras = fetch::extras().await.ok()?;
            explorer.extras.try_set(Some(extras));
            Action::ExtrasArrived(extras.logic)
        }
    })
}

#[cfg(feature = "split")]
mod fetch {
    use super::*;
    use wasm_split_helpers::{SplitLoaderError, wasm_split};

    #[wasm_split(reader, fallible)]
    pub fn reader() -> Result<&'static Reader, SplitLoaderError> {
        Ok(&READER)
    }

    #[wasm_split(extras, fallible)]
    pub fn extras() -> Result<&'static Extras, SplitLoaderError> {
        Ok(&EXTRAS)
    }
}

#[cfg(not(feature = "split"))]
mod fetch {
    use super::*;
    use std::convert::Infallible;

    pub async fn reader() -> Result<&'static Reader, Infallible> {
        Ok(&READER)
    }

    pub async fn extras() -> Result<&'static Extras, Infallible> {
        Ok(&EXTRAS)
    }
}
