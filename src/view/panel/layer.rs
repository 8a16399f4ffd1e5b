//! One layer of a drawing, whose elements outlive what they show.
//!
//! The browser's work is what makes a keystroke slow. So the sprites are keyed by their place in the layer, and only
//! one that has changed is written. The crown comes first and keeps its labels, and the spine reuses the rest.

use super::motion::Shown;
use super::sprite::{Sprite, SpriteView};
use leptos::prelude::*;
use std::sync::Arc;

type Sprites = Box<dyn Fn(&Shown) -> Vec<Sprite>>;

#[component]
pub fn Layer(shown: ReadSignal<Option<Arc<Shown>>>, sprites: Sprites) -> impl IntoView {
    // A slot stays when the layer shrinks, since a row of `For` keeps its signal for as long as its key is in use.
    let slots = StoredValue::new(Vec::<ArcRwSignal<Sprite>>::new());
    let count = RwSignal::new(0);
    Effect::new(move |_| {
        let sprites = shown.read().as_deref().map(&sprites).unwrap_or_default();
        if count.get_untracked() != sprites.len() {
            count.set(sprites.len());
        }
        let mut slots = slots.write_value();
        for (place, sprite) in sprites.into_iter().enumerate() {
            match slots.get(place) {
                Some(slot) if *slot.read_untracked() == sprite => {}
                Some(slot) => slot.set(sprite),
                None => slots.push(ArcRwSignal::new(sprite)),
            }
        }
    });
    let row = move |place: usize| {
        let slot = slots.read_value()[place].clone();
        move || view! { <SpriteView sprite=slot.get() /> }
    };
    view! {
        <g aria-hidden="true">
            <For each=move || 0..count.get() key=|&place| place children=row />
        </g>
    }
}
