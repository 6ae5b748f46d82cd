//! Lists what a language declares and no case tests. Each such gap fails a run of the whole suite.

use std::collections::HashSet;

use super::Suite;
use crate::base::wording::quote;

impl Suite {
    /// One line for each section, requirement, kind, code and ruling that has no case.
    pub fn gaps(&self) -> Vec<String> {
        let info = &self.language.info;
        let mut tested: HashSet<(&str, &str)> = HashSet::from([("kind", "eof")]);
        for case in &self.cases {
            let expected = &case.outcomes[0];
            let codes = expected.diagnostics.iter().filter_map(|it| it.code.as_deref());
            tested.extend(case.covers.iter().map(|id| ("requirement", id.as_str())));
            tested.extend(case.rulings.iter().map(|id| ("ruling", id.as_str())));
            let tokens = case.outcomes.iter().flat_map(|outcome| &outcome.tokens);
            tested.extend(tokens.map(|token| ("kind", &*token.kind)));
            tested.extend(codes.map(|code| ("code", code)));
        }
        for requirement in &info.requirements {
            if tested.contains(&("requirement", &requirement.id)) {
                tested.insert(("section", &requirement.section));
            }
        }
        let sections = info.sections.iter().filter(|section| section.no_cases.is_none());
        let declared = (sections.map(|it| ("section", it.id.as_str())))
            .chain(info.requirements.iter().map(|it| ("requirement", it.id.as_str())))
            .chain(self.language.kinds().map(|id| ("kind", id)))
            .chain(self.language.codes().map(|id| ("code", id)))
            .chain(info.rulings.iter().map(|it| ("ruling", it.id.as_str())));
        let file = self.language.file.as_deref().unwrap_or_default();
        let gaps = declared.filter(|item| !tested.contains(item)).map(|(what, id)| {
            let advice =
                if what == "section" { "; add one, or say why under `no_cases`" } else { "" };
            format!("{file}: the {what} {} has no case{advice}", quote(id))
        });
        gaps.collect()
    }
}
