use lcdlab_messages::text;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use yew::prelude::*;

use crate::browser::helper::Helper;
use crate::late::{self, Part};

/// The latest answer of a worker.
pub struct Answered<T> {
    pub answer: Option<Rc<Result<T, String>>>,
    /// Whether it answers the present request, or there is none.
    pub is_current: bool,
    /// How far the worker has got, in percent, if it says.
    pub progress: u32,
    pub cancel: Callback<MouseEvent>,
}

/// Asks a worker of the component's own, whenever `key` changes. `request` gives its module and the bytes.
#[hook]
pub fn use_answer<K, T, F>(key: K, request: F) -> Answered<T>
where
    K: Clone + PartialEq + 'static,
    T: DeserializeOwned + 'static,
    F: FnOnce(&K) -> Option<(&'static str, Vec<u8>)> + 'static,
{
    let (helper, latest) = (Helper::clone(&use_memo((), |()| Helper::default())), use_state(|| None));
    let (asker, setter) = (helper.clone(), latest.setter());
    let progress = use_state(|| 0);
    let set_progress = progress.setter();
    use_effect_with((key.clone(), Part::Details.is_loaded()), move |(key, _)| {
        set_progress.set(0);
        asker.watch_progress(Callback::from(move |percent| set_progress.set(percent)));
        let key = key.clone();
        late::with_details(|| match request(&key) {
            Some((module, bytes)) => {
                asker.ask(module, bytes, move |answer| setter.set(Some((key, Some(Rc::new(answer))))))
            }
            None => {
                asker.abandon();
                setter.set(Some((key, None)));
            }
        });
    });
    let leaver = helper.clone();
    use_effect_with((), move |()| move || leaver.stop());

    let (is_current, setter) = (latest.as_ref().is_some_and(|(asked, _)| *asked == key), latest.setter());
    let cancel = move |_| {
        helper.stop();
        setter.set(Some((key.clone(), Some(Rc::new(Err(text!(ItWasCancelled).into()))))));
    };
    Answered {
        answer: latest.as_ref().and_then(|(_, answer)| answer.clone()),
        is_current,
        progress: *progress,
        cancel: cancel.into(),
    }
}
