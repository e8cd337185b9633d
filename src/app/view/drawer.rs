//! On an upright narrow screen, the panel is a sheet at the bottom, with a grip to pull it by.
//! Elsewhere the style sheet leaves no trace of this.

use web_sys::Element;
use yew::prelude::*;

use crate::browser::screen;
use crate::model::{Model, Tab};

/// A grip that moves less than this was tapped.
const TAP_SLACK: i32 = 8;
/// A sheet that is let go lower than this closes.
const LEAST_HEIGHT: i32 = 140;
/// Too short for an open sheet, the player and a diagram together.
const SHORT_SCREEN: &str = "(height < 900px)";

pub fn view(model: &Model, panel: Html) -> Html {
    let word = model.run.as_ref().map(|run| run.word.clone());
    let watched = model.worked.as_ref().map(|worked| worked.title.to_owned()).or(word);
    html! { <Drawer page={(model.key.to_string(), model.tab)} {watched}>{ panel }</Drawer> }
}

#[derive(PartialEq, Properties)]
struct Props {
    /// The document and the tab. The sheet opens for a new one.
    page: (String, Tab),
    /// The steps or the word in the player. The sheet makes way for a new one.
    watched: Option<String>,
    children: Html,
}

struct Drawer {
    node: NodeRef,
    is_open: bool,
    /// As the person pulled it, in pixels.
    height: Option<i32>,
    pull: Option<Pull>,
}

struct Pull {
    from_y: i32,
    from_height: i32,
    has_moved: bool,
}

enum Handling {
    Grab(PointerEvent),
    Pull(PointerEvent),
    Release,
    /// A click on the grip, or a key.
    Toggle(MouseEvent),
    Click(MouseEvent),
}

impl Drawer {
    fn release(&mut self, Pull { has_moved, .. }: Pull) {
        if !has_moved {
            self.is_open ^= true;
        } else if self.height.take_if(|height| *height < LEAST_HEIGHT).is_some() {
            self.is_open = false;
        }
    }
}

impl Component for Drawer {
    type Message = Handling;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { node: NodeRef::default(), is_open: true, height: None, pull: None }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let Props { page, watched, .. } = context.props();
        if watched.is_some() && *watched != old.watched {
            (self.is_open, self.height) = (!screen::matches(SHORT_SCREEN), None);
        } else if *page != old.page || *watched != old.watched {
            self.is_open = true;
        }
        true
    }

    fn update(&mut self, _: &Context<Self>, handling: Handling) -> bool {
        match handling {
            Handling::Grab(event) => {
                let grip: Element = event.target_unchecked_into();
                grip.set_pointer_capture(event.pointer_id()).ok();
                let from_height = self.node.cast::<Element>().map_or(0, |it| it.client_height());
                self.pull = Some(Pull { from_y: event.client_y(), from_height, has_moved: false });
            }
            Handling::Pull(event) => {
                let Some(pull) = &mut self.pull else { return false };
                let rise = pull.from_y - event.client_y();
                pull.has_moved |= rise.abs() >= TAP_SLACK;
                if pull.has_moved {
                    (self.is_open, self.height) = (true, Some((pull.from_height + rise).max(0)));
                }
            }
            Handling::Release => self.pull.take().into_iter().for_each(|pull| self.release(pull)),
            // A pointer's click has been dealt with at its release.
            Handling::Toggle(event) => self.is_open ^= event.detail() == 0,
            Handling::Click(event) => {
                let target: Element = event.target_unchecked_into();
                let is_heading = matches!(target.closest("[role=tab], h2"), Ok(Some(_)));
                return is_heading && !std::mem::replace(&mut self.is_open, true);
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        html! {
            <div
                ref={&self.node}
                class={classes!("drawer", self.is_open.then_some("open"))}
                ~style={self.height.map(|height| format!("--pulled: {height}px")).unwrap_or_default()}
                onclick={link.callback(Handling::Click)}
            >
                <section class="grip" aria-label="Size of the panel">
                    <button
                        type="button"
                        aria-label="Panel"
                        aria-expanded={self.is_open.to_string()}
                        onpointerdown={link.callback(Handling::Grab)}
                        onpointermove={link.callback(Handling::Pull)}
                        onpointerup={link.callback(|_| Handling::Release)}
                        onpointercancel={link.callback(|_| Handling::Release)}
                        onclick={link.callback(Handling::Toggle)}
                    />
                </section>
                { context.props().children.clone() }
            </div>
        }
    }
}
