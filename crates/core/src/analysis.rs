use std::rc::Rc;
use std::sync::Arc;

use lcdlab_bench::{Bench, Circumstances, Device, InputLog, Run, losses_in_settings};
use lcdlab_circuit::{Board, Circuit, NamedValue, Priority};
use lcdlab_compiler::{Choices, CompileError};
use lcdlab_controllers::{Settings, own};
use lcdlab_messages::Message;
use lcdlab_signal::{Frequency, Time};
use lcdlab_source::SourceFile;

/// `lcdlab_compiler::compile_sources`, or the smaller `compile_verilog_sources`. The caller chooses, so that
/// a program holds only the compiler that it needs.
pub type Compile<'a> = &'a dyn Fn(&[SourceFile], &Choices) -> Result<Circuit, CompileError>;

/// A design that is ready to run: built in, recorded, or the user's own. Copies are cheap.
#[derive(Clone, Debug)]
pub struct Analysis {
    pub(crate) settings: Rc<Settings>,
    circuit: Option<Arc<Circuit>>,
}

impl Analysis {
    /// Compiles the design in `settings`, if it is the user's own. Any other needs nothing.
    pub fn compile(settings: Rc<Settings>, compile: Compile) -> Result<Self, CompileError> {
        if settings.design() != &own::DESIGN {
            return Ok(Self::precompiled(settings, None));
        }
        let choices = Choices::stored_in(&settings)?;
        Self::compile_with(settings, &choices, compile)
    }

    /// Compiles the user's own design with `choices` in place of those that are stored.
    pub fn compile_with(
        settings: Rc<Settings>,
        choices: &Choices,
        compile: Compile,
    ) -> Result<Self, CompileError> {
        let circuit = compile(settings.files(&own::FILES), choices)?;
        Ok(Self::precompiled(settings, Some(Arc::new(circuit))))
    }

    /// With a circuit that was compiled elsewhere, such as in a worker. Only the user's own design has one.
    pub const fn precompiled(settings: Rc<Settings>, circuit: Option<Arc<Circuit>>) -> Self {
        Self { settings, circuit }
    }

    /// The design, its inputs and its module.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The user's own design, compiled.
    pub const fn circuit(&self) -> Option<&Arc<Circuit>> {
        self.circuit.as_ref()
    }

    /// The design's clock. A recording has none.
    pub fn clock(&self) -> Option<Frequency> {
        match &self.circuit {
            Some(circuit) => Some(circuit.rate()),
            None => self.settings.clock(),
        }
    }

    pub(crate) fn circumstances(&self) -> Circumstances<'static> {
        let mut circumstances = Circumstances::default();
        circumstances.clock = self.clock();
        circumstances
    }

    /// Text that will not show as it was typed, and what the compiler assumed.
    pub fn notices(&self) -> Vec<Message> {
        let mut notices = losses_in_settings(&self.settings);
        if let Some(circuit) = &self.circuit {
            notices.extend(circuit.messages.iter().cloned());
        }
        notices
    }

    /// A run at power-on. It fails if the user's own logic never settles.
    pub fn start(&self) -> Result<Run, Message> {
        self.start_observed(NamedValue::inputs_in(&self.settings), None)
    }

    /// With the inputs that an earlier run started with.
    pub(crate) fn start_again(&self, log: &InputLog) -> Result<Run, Message> {
        match log.changes().next() {
            Some((_, inputs)) => self.start_observed(inputs.to_vec(), None),
            None => self.start(),
        }
    }

    /// With `inputs` in place of those that are stored. With a `priority`, the LEDs and the digits are run too.
    pub fn start_observed(
        &self,
        inputs: Vec<NamedValue>,
        priority: Option<Priority>,
    ) -> Result<Run, Message> {
        let Some(circuit) = &self.circuit else { return Ok(Run::new(&self.settings)) };
        self.door_to_board(circuit, inputs, priority)
    }

    /// The page's build finds this by name, and leaves what is behind it out of the first load.
    #[inline(never)]
    fn door_to_board(
        &self,
        circuit: &Arc<Circuit>,
        inputs: Vec<NamedValue>,
        priority: Option<Priority>,
    ) -> Result<Run, Message> {
        let mut board = Board::power_on(circuit.clone(), &inputs)?;
        if let Some(priority) = priority {
            board.observe(priority);
        }
        Ok(Run::of_board_with(board, &self.settings, inputs))
    }

    /// A run that records itself so that it can be rewound. Without a circuit, the user's own design is [idle](Self::idle).
    pub fn start_recording(&self) -> Result<Bench, Message> {
        if self.circuit.is_some() {
            Ok(Bench::of_run(
                self.start_observed(NamedValue::inputs_in(&self.settings), Some(Priority::Display))?,
            ))
        } else if self.settings.design() == &own::DESIGN {
            Ok(self.idle())
        } else {
            Ok(Bench::new(&self.settings))
        }
    }

    /// The module with nothing driving it.
    pub fn idle(&self) -> Bench {
        let device = Device::new(self.settings.design().chip, self.settings.module());
        Bench::of_trace(Rc::default(), Time::ZERO, device)
    }
}
