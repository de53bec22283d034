use lcdlab_messages::Message;

/// What the user should know of a trace. The released interface lends these out in English, so both forms are kept.
#[derive(Default)]
pub(crate) struct Notices {
    pub messages: Vec<Message>,
    pub english: Vec<String>,
}

impl Extend<Message> for Notices {
    fn extend<T: IntoIterator<Item = Message>>(&mut self, messages: T) {
        for message in messages {
            self.english.push(message.to_string());
            self.messages.push(message);
        }
    }
}
