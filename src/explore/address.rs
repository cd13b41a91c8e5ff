//! Everything that the page shows, to and from its address.

use knapsack_engine::simulation::{SettingFault, Settings};
use knapsack_messages::{series, t};
use knapsack_wording::simulation::{setting_fault, setting_refusal};

use super::{
    controls,
    questions::{QUESTIONS, Question},
};

/// The longest question of a teacher's, in letters.
pub const MOST_ASKED: usize = 200;
const MOST_THREADS: usize = 64;
/// An address with only these opens on the first question, as a bare one does.
const FRAMING: [&str; 3] = ["ask", "verdict", "embed"];

/// The simulation's settings, and the page's own, which change no number.
#[derive(Clone, Default, PartialEq)]
pub struct Choices {
    pub settings: Settings,
    /// The value on the horizontal axis to look closer at.
    pub at: Option<f64>,
    /// Which combination of the listed settings to look closer at, from 0.
    pub variant: usize,
    pub as_table: bool,
    pub whole_range: bool,
    pub threads: Option<usize>,
    /// The only controls to show, if a teacher chose them.
    pub controls: Option<Vec<&'static str>>,
    /// The question that gives the page its words and its first controls.
    pub question: Option<&'static Question>,
    /// A teacher's own question, in place of the title; or empty.
    pub ask: String,
    /// Whether the sentences and the ranking wait until they are asked for.
    pub hides_verdict: bool,
    pub is_embedded: bool,
}

impl Choices {
    /// Reads an address's settings, and says what is wrong with those that it leaves out.
    /// `scenario` gives the settings for the scenario that is open in Decide.
    pub fn read(
        query: &[(String, String)],
        scenario: impl FnOnce() -> Result<Settings, String>,
    ) -> (Self, Vec<String>) {
        let (mut choices, mut faults) = (Self::default(), Vec::new());
        let mut pairs: Vec<(&str, &str)> = Vec::new();
        let mut scenario = Some(scenario);
        for (name, text) in query {
            let outcome = match (name.as_str(), text.as_str()) {
                ("source", "scenario") => scenario
                    .take()
                    .map_or(Ok(()), |scenario| scenario().map(|settings| choices.settings = settings)),
                ("source", _) => Err(t!(explore_address_source)),
                _ => choices.set(name, text).unwrap_or_else(|| {
                    pairs.push((name, text));
                    Ok(())
                }),
            };
            let shown: String = text.chars().take(40).collect();
            faults.extend(outcome.err().map(|remedy| setting_refusal(name, &shown, remedy)));
        }
        let is_bare = query.iter().all(|(name, _)| FRAMING.contains(&name.as_str()));
        if let Some(question) = choices.question.or(QUESTIONS.first().filter(|_| is_bare))
            && pairs.is_empty()
            && choices.settings.own_beta().is_none()
        {
            // An address that has settings has all of them, so that it outlives a change to its question's.
            (choices.settings, choices.question) = (question.settings(), Some(question));
            choices.at = choices.at.or(Some(question.at));
        }
        for error in choices.settings.set_all(&pairs) {
            faults.push(setting_refusal(&error.name, &error.text, setting_fault(&error.fault)));
        }
        (choices, faults)
    }

    /// Changes one of the page's own settings, unless `name` is none of them.
    fn set(&mut self, name: &str, text: &str) -> Option<Result<(), String>> {
        let count = |most: usize| {
            let count = text.parse().ok().filter(|count| (1..=most).contains(count));
            count.ok_or_else(|| t!(setting_not_whole_within, least = 1, most))
        };
        let either = |no, yes| match text {
            _ if text == no || text == yes => Ok(text == yes),
            _ => Err(setting_fault(&SettingFault::NotAChoice(vec![no, yes]))),
        };
        Some(match name {
            "at" => match text.parse().ok().filter(|at: &f64| at.is_finite()) {
                None => Err(t!(setting_not_a_number)),
                at => {
                    self.at = at;
                    Ok(())
                }
            },
            "variant" => count(Settings::MOST_POINTS).map(|variant| self.variant = variant - 1),
            "view" => either("chart", "table").map(|as_table| self.as_table = as_table),
            "scale" => either("fitted", "whole").map(|whole| self.whole_range = whole),
            "verdict" => either("shown", "hidden").map(|hidden| self.hides_verdict = hidden),
            "embed" => either("0", "1").map(|embedded| self.is_embedded = embedded),
            "ask" if text.chars().count() > MOST_ASKED => {
                Err(t!(explore_address_too_long, most = MOST_ASKED))
            }
            "ask" => {
                text.trim().clone_into(&mut self.ask);
                Ok(())
            }
            "question" => {
                self.question = QUESTIONS.iter().find(|question| question.id == text);
                let ids = QUESTIONS.iter().map(|question| question.id).collect();
                self.question.map(|_| ()).ok_or_else(|| setting_fault(&SettingFault::NotAChoice(ids)))
            }
            "threads" => count(MOST_THREADS).map(|threads| self.threads = Some(threads)),
            "controls" => {
                let all = || controls::all().map(|control| control.name);
                let names: Vec<_> = text.split(',').filter(|name| !["", "none"].contains(name)).collect();
                self.controls = Some(all().filter(|known| names.contains(known)).collect());
                match names.iter().all(|name| all().any(|known| known == *name)) {
                    true => Ok(()),
                    false => Err(t!(
                        explore_address_choose_among,
                        choices = series(&all().map(str::to_owned).collect::<Vec<_>>())
                    )),
                }
            }
            _ => return None,
        })
    }

    /// The address after the site's own. Only a teacher's question can hold a character that needs escaping.
    pub fn address(&self) -> String {
        let source = self.settings.own_beta().map(|_| ("source", "scenario".to_owned()));
        let listed = |names: &Vec<&str>| if names.is_empty() { "none".to_owned() } else { names.join(",") };
        let own = [
            self.at.map(|at| ("at", at.to_string())),
            (self.variant > 0).then(|| ("variant", (self.variant + 1).to_string())),
            self.as_table.then(|| ("view", "table".to_owned())),
            self.whole_range.then(|| ("scale", "whole".to_owned())),
            self.threads.map(|threads| ("threads", threads.to_string())),
            self.controls.as_ref().map(|names| ("controls", listed(names))),
            (!self.ask.is_empty()).then(|| ("ask", js_sys::encode_uri_component(&self.ask).into())),
            self.hides_verdict.then(|| ("verdict", "hidden".to_owned())),
            self.is_embedded.then(|| ("embed", "1".to_owned())),
        ];
        let own: Vec<_> = own.into_iter().flatten().collect();
        let mut settings: Vec<_> = source.into_iter().chain(self.settings.pairs()).collect();
        let means_a_question = self.question.is_some() || own.iter().all(|(name, _)| FRAMING.contains(name));
        if settings.is_empty() && means_a_question {
            settings.push(("figure", "none".to_owned()));
        }
        let question = self.question.map(|question| ("question", question.id.to_owned()));
        let pairs = question.into_iter().chain(settings).chain(own);
        format!(
            "#/explore?{}",
            pairs.map(|(name, text)| format!("{name}={text}")).collect::<Vec<_>>().join("&")
        )
    }
}
