//! A web worker, which is started when it is first needed. A request overtakes any before it.

use crate::words::words;
use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::{Promise, Uint8Array};
use lcdlab_controllers::{Settings, own};
use lcdlab_messages::{Message, message};
use lcdlab_worker::{ForCompiler, ForTools, Outcome, Packed, decode, encode};
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, MessageEvent, Worker, WorkerOptions, WorkerType};
use yew::Callback;

use super::dom::{now_ms, release};

pub const TOOLS: &str = "tools";
/// Starting again costs less than waiting for a job that has already taken this long.
const ABANDON_AFTER_MS: f64 = 1000.0;
const LOOK_AGAIN_MS: u32 = 100;
const LONGEST_COMPILE_MS: u32 = 60_000;

type Response = Result<Vec<u8>, Message>;

struct Job {
    module: &'static str,
    request: Vec<u8>,
    done: Box<dyn FnOnce(Response)>,
}

struct Thread {
    module: &'static str,
    worker: Worker,
    is_loaded: bool,
    _listeners: [EventListener; 2],
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

#[derive(Default)]
struct State {
    thread: Option<Thread>,
    /// With when it started, and what gives up on it.
    running: Option<(Job, f64, Option<Timeout>)>,
    waiting: Option<Job>,
    onprogress: Option<Callback<u32>>,
}

#[derive(Clone, Default)]
pub struct Helper(Rc<RefCell<State>>);

/// The smaller compiler, unless the design needs the larger.
pub fn compiler_for(settings: &Settings) -> &'static str {
    compiler(settings.files(&own::FILES).iter().any(lcdlab_compiler::is_vhdl))
}

pub const fn compiler(has_vhdl: bool) -> &'static str {
    if has_vhdl { "vhdl" } else { "verilog" }
}

impl Helper {
    pub fn compile(&self, settings: &Settings, done: impl FnOnce(Outcome) + 'static) {
        let request = encode(&ForCompiler::Compile(Packed::of(settings)));
        let done = |response| done(decoded(response).unwrap_or_else(|error| Err(error.into())));
        self.send(Job { module: compiler_for(settings), request, done: Box::new(done) });
    }

    /// Calls `done` with the answer, unless a later request overtakes this one.
    pub fn ask<T: DeserializeOwned>(
        &self,
        module: &'static str,
        request: Vec<u8>,
        done: impl FnOnce(Result<T, String>) + 'static,
    ) {
        let done = |response| done(decoded(response).map_err(|error| words().text(&error)));
        self.send(Job { module, request, done: Box::new(done) });
    }

    /// Asks the tools, with `piece` after the request. It never ends if it is overtaken or stopped.
    pub async fn use_tools<T: DeserializeOwned>(
        &self,
        request: &ForTools,
        piece: &[u8],
    ) -> Result<T, String> {
        self.answer(TOOLS, [&encode(request), piece].concat()).await
    }

    /// The same for any module.
    pub async fn answer<T: DeserializeOwned>(
        &self,
        module: &'static str,
        request: Vec<u8>,
    ) -> Result<T, String> {
        decoded(self.response(module, request).await).map_err(|error| words().text(&error))
    }

    /// Has `callback` told the percentage of each job that reports one, until it is stopped.
    pub fn watch_progress(&self, callback: Callback<u32>) {
        self.0.borrow_mut().onprogress = Some(callback);
    }

    /// Stops if it has a job, whose answer is no longer wanted.
    pub fn abandon(&self) {
        let has_a_job = self.0.borrow().running.is_some();
        if has_a_job {
            self.stop();
        }
    }

    /// Drops whatever it is doing, and its worker.
    pub fn stop(&self) {
        drop(self.0.take());
    }

    async fn response(&self, module: &'static str, mut request: Vec<u8>) -> Response {
        let slot = Rc::new(RefCell::new(Ok(Vec::new())));
        let answered = Promise::new(&mut |wake, _| {
            let slot = Rc::clone(&slot);
            let done = move |response| {
                *slot.borrow_mut() = response;
                _ = wake.call0(&JsValue::NULL);
            };
            self.send(Job { module, request: std::mem::take(&mut request), done: Box::new(done) });
        });
        _ = JsFuture::from(answered).await;
        slot.replace(Ok(Vec::new()))
    }

    fn send(&self, job: Job) {
        let was_waiting = self.0.borrow_mut().waiting.replace(job).is_some();
        if !was_waiting {
            self.overtake();
        }
    }

    /// Starts the job that waits, now or as soon as the one before it has ended or had its time.
    fn overtake(&self) {
        let mut state = self.0.borrow_mut();
        let may_abandon =
            state.waiting.is_some() && state.thread.as_ref().is_some_and(|thread| thread.is_loaded);
        if state.running.take_if(|running| may_abandon && now_ms() - running.1 > ABANDON_AFTER_MS).is_some() {
            state.thread = None;
        }
        drop(state);
        self.start_next();
        if self.0.borrow().waiting.is_some() {
            let helper = self.clone();
            Timeout::new(LOOK_AGAIN_MS, move || helper.overtake()).forget();
        }
    }

    fn start_next(&self) {
        let mut state = self.0.borrow_mut();
        let is_free = state.running.is_none();
        let Some(job) = state.waiting.take_if(|_| is_free) else { return };
        state.thread = state
            .thread
            .take()
            .filter(|thread| thread.module == job.module)
            .or_else(|| self.spawn(job.module));
        let message = Uint8Array::from(&job.request[..]);
        let is_sent =
            state.thread.as_ref().is_some_and(|thread| thread.worker.post_message(&message).is_ok());
        let helper = self.clone();
        // The tools have a Cancel button in place of a limit.
        let timeout = match (is_sent, job.module) {
            (false, _) => Some(Timeout::new(0, move || helper.finish(Err(message!(WorkerNotLoaded))))),
            (_, TOOLS) => None,
            _ => Some(Timeout::new(LONGEST_COMPILE_MS, move || helper.finish(Err(message!(CompileTimeout))))),
        };
        state.running = Some((job, now_ms(), timeout));
    }

    fn spawn(&self, module: &'static str) -> Option<Thread> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        options.set_name(module);
        let worker = Worker::new_with_options(&format!("worker.js?release={}", release()), &options).ok()?;
        let listen = |name| {
            let helper = self.clone();
            EventListener::new(&worker, name, move |event| helper.hear(event))
        };
        Some(Thread { module, _listeners: [listen("message"), listen("error")], is_loaded: false, worker })
    }

    fn hear(&self, event: &Event) {
        let Some(data) =
            event.dyn_ref::<MessageEvent>().map(MessageEvent::data).filter(|data| !data.is_null())
        else {
            return self.finish(Err(message!(WorkerNotLoaded)));
        };
        if data == JsValue::TRUE {
            let State { thread, running, .. } = &mut *self.0.borrow_mut();
            // The download is no part of the job's time.
            if let (Some(thread), Some(running)) = (thread, running) {
                thread.is_loaded = true;
                running.1 = now_ms();
            }
        } else if let Some(percent) = data.as_f64() {
            let callback = self.0.borrow().onprogress.clone();
            callback.unwrap_or_default().emit(percent as u32);
        } else if let Some(error) = data.as_string() {
            self.finish(Err(message!(WorkerStopped, error)));
        } else {
            self.finish(Ok(Uint8Array::new(&data).to_vec()));
        }
    }

    fn finish(&self, response: Response) {
        let mut state = self.0.borrow_mut();
        let job = state.running.take().filter(|_| state.waiting.is_none());
        // A worker that has failed may have been left in any state.
        state.thread.take_if(|_| response.is_err());
        drop(state);
        if let Some((job, ..)) = job {
            (job.done)(response);
        }
        self.start_next();
    }
}

fn decoded<T: DeserializeOwned>(response: Response) -> Result<T, Message> {
    decode(&response?).ok_or_else(|| message!(OtherRelease))
}
