//! Reads the findings that a search has stored, for `--accepted` and `--replay`.

use std::path::{Path, PathBuf};

use lexcheck_reports::{FORMAT, Finding, Lexer};

use crate::base::error::{Error, Result};
use crate::base::files;
use crate::base::yaml::{Document, Node};
use crate::jobs::search::Corpus;
use crate::judge::properties::MOST_SAMPLES;
use crate::languages::parts::Parts;

/// Where earlier releases kept the samples of `fuzz`, within the folder of `--out`.
const SAMPLES: &str = "fuzz-samples";

/// The findings of one file, with what is needed to try them again. Only the findings must be there.
#[derive(Clone, Default, serde::Deserialize)]
pub struct Stored {
    pub findings: Vec<Finding>,
    #[serde(default)]
    format: u32,
    #[serde(default)]
    language: Named,
    #[serde(default)]
    oracle: Lexer,
    #[serde(default)]
    pub samples: Vec<String>,
    pub extension: Option<String>,
    #[serde(skip)]
    pub path: PathBuf,
    /// Whether the user named the folder that it is in, and not the file itself.
    #[serde(skip)]
    pub is_in_folder: bool,
}

#[derive(Clone, Default, serde::Deserialize)]
#[serde(default)]
struct Named {
    name: String,
}

impl Stored {
    /// The name of its language, if it gives one.
    pub fn language(&self) -> Option<&str> {
        Some(&*self.language.name).filter(|it| !it.is_empty())
    }

    /// Whether a search with or without an oracle, for this `language` if one is given, could have written it.
    pub fn is_from(&self, has_oracle: bool, language: Option<&str>) -> bool {
        let is_same = |ours| {
            language.is_none_or(|it| it == ours) && has_oracle == (self.oracle != Lexer::default())
        };
        self.language().is_none_or(is_same)
    }

    /// Reads a file that `--json` or `--out` wrote.
    pub fn read(path: &Path) -> Result<Self> {
        let stored = serde_json::from_str::<Self>(&files::read_results(path)?);
        let stored = stored.map_err(|error| {
            Error::in_file(path, format!("not what `diff --json` or `fuzz --json` writes: {error}"))
        })?;
        if stored.format > FORMAT {
            return Err(Error::in_file(
                path,
                format!("it has format {}, which needs a later lexcheck", stored.format),
            ));
        }
        Ok(Self { path: path.to_owned(), ..stored })
    }

    /// Reads the findings that `diff --out` wrote as cases. `None` for YAML that holds no cases.
    fn read_cases(path: &Path) -> Result<Option<Self>> {
        fn field<'d>(map: Node<'d>, key: &str) -> Result<Option<Node<'d>>> {
            Ok(map
                .entries()?
                .into_iter()
                .find(|it| it.0.text().is_ok_and(|it| it == key))
                .map(|it| it.1))
        }
        let document = Document::read(path)?;
        let Ok(Some(cases)) = field(document.root(), "cases") else { return Ok(None) };
        let mut stored = Self { path: path.to_owned(), ..Self::default() };
        stored.language.name =
            field(document.root(), "language")?.map(Node::string).transpose()?.unwrap_or_default();
        "a case".clone_into(&mut stored.oracle.name);
        for case in cases.list()? {
            let source =
                field(case, "source")?.ok_or_else(|| case.error("the case has no `source`"))?;
            let mut finding = Finding::default();
            finding.source_hex = Some(hex::encode(Parts::read(source)?.bytes()));
            // The name of the file starts with the sort of its finding.
            let stem = path.file_stem().unwrap_or_default().to_string_lossy();
            stem.split('-').next().unwrap_or_default().clone_into(&mut finding.signature);
            stored.findings.push(finding);
        }
        Ok(Some(stored))
    }

    /// Reads a file of findings or of cases, or all such files below a folder.
    pub fn read_all(path: &Path) -> Result<Vec<Self>> {
        let (is_in_folder, mut all) = (path.is_dir(), Vec::new());
        for file in if is_in_folder { files::walk(path)? } else { vec![path.to_owned()] } {
            match file.extension().and_then(|it| it.to_str()) {
                Some("yaml" | "yml") => all.extend(Self::read_cases(&file)?),
                extension if extension == Some("json") || !is_in_folder => {
                    all.push(Self::read(&file)?)
                }
                _ => {}
            }
        }
        if all.iter().all(|it| it.findings.is_empty()) {
            return Err(Error::in_file(path, "it holds no findings to replay"));
        }
        Ok(all.into_iter().map(|it| Self { is_in_folder, ..it }).collect())
    }

    /// The samples that an earlier release saved beside the folder of this finding's language.
    pub fn samples_beside(&self) -> Result<Vec<Vec<u8>>> {
        let mut corpus = Corpus::default();
        if let Some(folder) =
            self.path.ancestors().take(3).map(|it| it.join(SAMPLES)).find(|it| it.is_dir())
        {
            corpus.add(&folder, "")?;
        }
        Ok(corpus.starts(4096).take(MOST_SAMPLES).collect())
    }
}
