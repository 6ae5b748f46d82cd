//! `lexcheck serve`: the reference lexers as a program that speaks the protocol.

use std::io;
use std::process::ExitCode;

use super::console;
use crate::base::error::Result;
use crate::languages::bundled;
use crate::model::wire::server::{self, Flush};

pub const EXAMPLES: &str = r#"Example:
  echo '{"id":1,"language":"vibefun","source":"x 0xF"}' | lexcheck serve"#;

pub fn main() -> Result<ExitCode> {
    let (input, out) = (io::stdin().lock(), io::stdout().lock());
    let served =
        server::serve(input, out, Flush::EachBatch, |request, responder| match bundled::reference(
            &request.language,
        ) {
            Ok(reference) => {
                reference.write_reply(responder.start()?, &request.source, false).map(drop)
            }
            Err(error) => responder.refuse(&error.to_string()),
        });
    console::written(served).map(|()| ExitCode::SUCCESS)
}
