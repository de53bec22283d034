use lcdlab_bench::{Bench, Glass, Run};
use lcdlab_controllers::{Design, Field, Kind, Preset, Role, Settings, Value};
use lcdlab_signal::{Severity, Time, Word};

pub fn settings(design: &str, preset: Preset, changes: &[(&str, &str)]) -> Settings {
    let mut settings = Settings::new(Design::named(design).unwrap(), preset);
    changes.iter().for_each(|(name, text)| settings.set_text(name, text).unwrap());
    settings
}

pub fn ran(settings: &Settings, ms: u64) -> Bench {
    let mut bench = Bench::new(settings);
    wait(&mut bench, ms);
    bench
}

pub fn wait(bench: &mut Bench, ms: u64) {
    assert!(bench.advance(bench.run().now() + Time::ms(ms), usize::MAX));
}

pub fn set(bench: &mut Bench, name: &str, text: &str) {
    let mut settings = Settings::clone(bench.run().settings().unwrap());
    match settings.parse(name, text).unwrap() {
        (field, Value::Number(argument)) if field.role == Role::Action => bench.act(field, argument),
        (field, value) => {
            settings.set(field, &value).unwrap();
            bench.load(&settings);
        }
    }
}

pub fn rows(bench: &Bench) -> Vec<String> {
    bench.run().rig().device().rows().iter().map(|row| row.trim_end().into()).collect()
}

pub fn art(bench: &Bench) -> Vec<String> {
    Glass::of(bench.run().rig(), bench.run().now(), 50).art()
}

pub fn faults(bench: &Bench) -> Vec<&'static str> {
    let problems =
        bench.run().problems().into_iter().filter(|problem| problem.example.severity > Severity::Hint);
    problems.map(|problem| problem.example.rule.name()).collect()
}

/// The words that the chip took or lost, without first halves.
pub fn words(bench: &Bench) -> Vec<Word> {
    let transfers = bench.history().transfers().range(0..usize::MAX).map(|entry| entry.1);
    transfers
        .filter(|transfer| transfer.fate != lcdlab_signal::Fate::FirstHalf)
        .map(|transfer| transfer.word)
        .collect()
}

/// Commands in hex, and data in quotes.
pub fn spelled(text: &str) -> Vec<Word> {
    let part = |(index, part): (usize, &str)| match index % 2 {
        0 => part.split_whitespace().map(|hex| Word::command(u8::from_str_radix(hex, 16).unwrap())).collect(),
        _ => part.bytes().map(Word::data).collect::<Vec<_>>(),
    };
    text.split('\'').enumerate().flat_map(part).collect()
}

pub fn phases(bench: &Bench) -> Vec<&'static str> {
    let mut names: Vec<_> = bench.history().states().range(0..usize::MAX).map(|entry| entry.1.name).collect();
    names.dedup();
    names
}

/// Everything that can be seen of a run.
pub fn snapshot(run: &Run) -> String {
    format!("{:?}", (run.now(), run.rig(), run.machine().state(), run.machine().modules()))
}

/// One of the design's inputs, actions or contents, with a valid value, both drawn from `seed`.
pub fn stimulus(design: &Design, seed: u64) -> (&'static Field, String) {
    let role = [Role::Input, Role::Input, Role::Action, Role::Content][seed as usize % 4];
    let with_role = |role| design.fields().filter(|field| field.role == role).collect::<Vec<_>>();
    let fields =
        Some(with_role(role)).filter(|fields| !fields.is_empty()).unwrap_or_else(|| with_role(Role::Input));
    let (field, seed) = (fields[(seed >> 8) as usize % fields.len()], seed >> 24);
    let text = match field.kind {
        Kind::Switch | Kind::Button => (seed % 2).to_string(),
        Kind::Number { min, max } => (min + seed % (max - min + 1)).to_string(),
        Kind::Choice(names) => names[seed as usize % names.len()].into(),
        Kind::Message | Kind::Line => ["", "é①", "some text"][seed as usize % 3].into(),
        Kind::Words => ["", "001", "038 080 141"][seed as usize % 3].into(),
        kind if kind.size().is_some() => format!("{:05b}", seed % 32),
        kind => kind.write(&field.default(Preset::Safe)),
    };
    (field, text)
}
