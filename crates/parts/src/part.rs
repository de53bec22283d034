use serde::{Deserialize, Serialize};

use crate::{Behaviour, Keypad, ResetPulse, Sonar};

macro_rules! parts {
    ($($name:ident),*) => {
        /// Any part that drives a design's inputs.
        #[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Part {
            $(#[doc = concat!("A [`", stringify!($name), "`].")] $name($name),)*
        }

        impl Part {
            /// What it does.
            pub fn behaviour(&self) -> &dyn Behaviour {
                match self {
                    $(Self::$name(part) => part,)*
                }
            }

            /// The same, to change it.
            pub fn behaviour_mut(&mut self) -> &mut dyn Behaviour {
                match self {
                    $(Self::$name(part) => part,)*
                }
            }
        }
    };
}

parts!(ResetPulse, Keypad, Sonar);
