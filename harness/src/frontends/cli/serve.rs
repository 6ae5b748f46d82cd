//! `lexcheck serve`: the reference lexers and declared grammars, as a program that speaks the protocol.

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use super::console;
use crate::base::error::Result;
use crate::languages::{Wanted, bundled, load};
use crate::model::wire::server::{self, Flush};

const EXAMPLES: &str = r#"Examples:
  echo '{"id":1,"language":"vibefun","source":"x 0xF"}' | lexcheck serve
  echo '{"id":1,"language":"calc","source":"1 + x"}' | lexcheck serve --suite calc"#;

/// Be the reference lexers, speaking the protocol on standard input and output
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A folder of your own languages, whose grammars are served too
    #[arg(long, value_name = "DIR")]
    suite: Vec<PathBuf>,
}

pub fn main(args: &Args) -> Result<ExitCode> {
    let mut own = Vec::new();
    if !args.suite.is_empty() {
        for mut suite in load(Wanted::new(&[], &args.suite).declarations_only())?.suites {
            bundled::disown_unless_copy(&mut suite.language)?;
            own.push(suite.language);
        }
    }
    let (input, out) = (io::stdin().lock(), io::stdout().lock());
    let served = server::serve(input, out, Flush::EachBatch, |request, responder| {
        let language = own.iter().find(|it| it.label() == request.language);
        if let Some((language, grammar)) = language.and_then(|it| Some((it, it.grammar.as_ref()?)))
        {
            let pass = grammar.pass(&request.source, language.counting, false);
            return pass.write_reply(responder.start()?).map(drop);
        }
        let has_oracle = language.map(|it| it.require_oracle("it a `grammar`")).transpose();
        match has_oracle.and_then(|_| bundled::reference(&request.language)) {
            Ok(reference) => {
                reference.write_reply(responder.start()?, &request.source, false).map(drop)
            }
            Err(error) => responder.refuse(&error.to_string()),
        }
    });
    console::written(served).map(|()| ExitCode::SUCCESS)
}
