pub mod adopt;
pub mod comments;
pub mod damage;
pub mod diagnosis;
pub mod diagram;
pub mod engine;
pub mod expected;
pub mod glyphs;
pub mod library;
pub mod own;
pub mod pictures;
pub mod rom_edit;
pub mod shell;
pub mod sniff;
pub mod sorting;
pub mod spoken;
pub mod trace;
pub mod view;
pub mod watching;
pub mod work;

#[cfg(test)]
fn settings(design: &str, changes: &[(&str, &str)]) -> lcdlab_controllers::Settings {
    use lcdlab_controllers::{Design, Preset, Settings};
    let mut settings = Settings::new(Design::named(design).unwrap(), Preset::Safe);
    changes.iter().for_each(|(name, text)| settings.set_text(name, text).unwrap());
    settings
}

#[cfg(test)]
fn compiled(settings: &lcdlab_controllers::Settings) -> lcdlab_worker::Outcome {
    use lcdlab_worker::{ForCompiler, Packed, decode, encode, respond_as_compiler};
    let request = encode(&ForCompiler::Compile(Packed::of(settings)));
    decode(&respond_as_compiler(&request, &lcdlab_compiler::compile_sources, &mut |_| {})).unwrap()
}

#[cfg(test)]
fn own_engine(settings: lcdlab_controllers::Settings) -> engine::Engine {
    let settings = std::rc::Rc::new(settings);
    let mut engine = engine::Engine::new(settings.clone());
    engine.take_compiled(settings.clone(), compiled(&settings));
    engine
}

#[cfg(test)]
fn example_engine() -> engine::Engine {
    own_engine(own::files::fresh(&lcdlab_controllers::own::DESIGN))
}

#[cfg(test)]
fn built_in_engine(design: &str) -> engine::Engine {
    engine::Engine::new(settings(design, &[]).into())
}
