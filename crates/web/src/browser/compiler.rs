//! The compiler's worker, which is started when it is first needed.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use lcdlab_circuit::Diagnostic;
use lcdlab_controllers::{Settings, own};
use lcdlab_worker::Outcome;
use wasm_bindgen::JsCast;
use web_sys::{Event, MessageEvent, Worker, WorkerOptions, WorkerType};

use super::dom::now_ms;

/// Starting again costs less than waiting for a compile that has already taken this long.
const ABANDON_AFTER_MS: f64 = 1000.0;
const LONGEST_MS: u32 = 60_000;
const NOT_LOADED: &str = "the compiler could not be loaded; it needs the network on a first visit";

struct Job {
    module: &'static str,
    request: Vec<u8>,
    done: Box<dyn FnOnce(Outcome)>,
}

struct Thread {
    module: &'static str,
    worker: Worker,
    has_answered: bool,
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
    running: Option<(Job, f64, Timeout)>,
    waiting: Option<Job>,
}

#[derive(Clone, Default)]
pub struct Compiler(Rc<RefCell<State>>);

impl Compiler {
    /// Calls `done` with the outcome, unless a later request overtakes this one.
    pub fn compile(&self, settings: &Settings, done: impl FnOnce(Outcome) + 'static) {
        let mut state = self.0.borrow_mut();
        let has_vhdl = settings.files(&own::FILES).iter().any(lcdlab_compiler::is_vhdl);
        let module = if has_vhdl { "vhdl" } else { "verilog" };
        state.waiting = Some(Job { module, request: lcdlab_worker::request(settings), done: Box::new(done) });
        let is_loaded = state.thread.as_ref().is_some_and(|thread| thread.has_answered);
        if state.running.take_if(|running| is_loaded && now_ms() - running.1 > ABANDON_AFTER_MS).is_some() {
            state.thread = None;
        }
        drop(state);
        self.start_next();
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
        let compiler = self.clone();
        let timeout = Timeout::new(if is_sent { LONGEST_MS } else { 0 }, move || {
            compiler.finish(Err(if is_sent {
                "compiling took longer than the limit of a minute"
            } else {
                NOT_LOADED
            }
            .into()));
        });
        state.running = Some((job, now_ms(), timeout));
    }

    fn spawn(&self, module: &'static str) -> Option<Thread> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        options.set_name(module);
        let worker = Worker::new_with_options("compiler-worker.js", &options).ok()?;
        let listen = |name| {
            let compiler = self.clone();
            EventListener::new(&worker, name, move |event| compiler.finish(response_in(event)))
        };
        Some(Thread { module, _listeners: [listen("message"), listen("error")], has_answered: false, worker })
    }

    fn finish(&self, response: Result<Vec<u8>, String>) {
        let mut state = self.0.borrow_mut();
        let job = state.running.take().filter(|_| state.waiting.is_none());
        // A worker that has failed may have been left in any state.
        state.thread.take_if(|thread| {
            thread.has_answered = true;
            response.is_err()
        });
        drop(state);
        if let Some((job, ..)) = job {
            (job.done)(
                response.map_or_else(
                    |why| Err(Diagnostic::general(why).into()),
                    |it| lcdlab_worker::outcome(&it),
                ),
            );
        }
        self.start_next();
    }
}

fn response_in(event: &Event) -> Result<Vec<u8>, String> {
    let data = event.dyn_ref::<MessageEvent>().ok_or(NOT_LOADED)?.data();
    match data.as_string() {
        Some(error) => Err(format!("the compiler stopped ({error})")),
        None => Ok(Uint8Array::new(&data).to_vec()),
    }
}
