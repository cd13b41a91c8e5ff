//! The words of the usual scales, such as "Very poor" or "Raczej tak", and the numbers that they stand for.

use std::{collections::HashSet, sync::LazyLock};

use super::{vocabulary::Vocabulary, words::words};

#[derive(Clone, Copy)]
enum Sense {
    Yes,
    No,
    Maybe,
    Best,
    Good,
    Middle,
    Bad,
    Worst,
    High,
    Medium,
    Low,
    Not,
    Utterly,
    Very,
    Rather,
    Barely,
    /// It may stand in a phrase of a scale.
    Others,
}

/// In lower case and without accents.
const WORDS: [(Sense, &str); 17] = [
    (
        Sense::Yes,
        "yes y true x checked selected on tak prawda si sim verdadero verdadeiro oui vrai ja wahr for za \
    pour dafur favor approve accept vero waar",
    ),
    (
        Sense::No,
        "no n false unchecked off nie falsz nao falso non faux nein falsch against przeciw contre contra \
    dagegen reject nee onwaar",
    ),
    (Sense::Maybe, "maybe perhaps uncertain moze quizas quiza talvez vielleicht forse misschien"),
    (
        Sense::Best,
        "excellent* outstanding essential critical crucial vital love doskonal* znakomit* celujac* \
    swietn* niezbedn* kluczow* excelente otim* imprescindible* essencial essentiel* indispensa* ausgezeichnet \
    hervorragend unverzichtbar eccellente ottimo uitstekend",
    ),
    (
        Sense::Good,
        "good great agree important useful support supportive likely satisfied like needed necessary \
    valuable interested dobr* zgadzam wazn* istotn* potrzebn* przydatn* popieram buen* bien acuerdo importante util \
    necesari* prioritari* bom boa concordo necessari* bon bonne accord utile prioritaire favorable gut wichtig zu \
    nutzlich sinnvoll buon* accordo goed eens belangrijk",
    ),
    (
        Sense::Middle,
        "neutral* neither fair ok okay satisfactory adequate acceptable undecided indifferent* \
    moderately obojetn* ani przecietn* dostateczn* umiarkowanie regular aceptable indiferente neutro ni nem \
    razoavel moderadamente neutre passable moyennement weder teils befriedigend mittelmassig sufficiente suficiente discreto voldoende redelijk neutraal",
    ),
    (
        Sense::Bad,
        "poor bad weak disagree unimportant useless oppose opposed unlikely dissatisfied dislike slab* \
    zly zla zle niewazn* nieistotn* niepotrzebn* mal malo mala desacuerdo deficiente ruim fraco discordo mauvais* \
    insuffisant* inutil* desaccord defavorable schlecht unwichtig mangelhaft lehne insufficiente insuficiente scarso disaccordo slecht matig onvoldoende oneens onbelangrijk",
    ),
    (Sense::Worst, "terrible awful unacceptable hate fataln* pesim* pessim* ungenugend"),
    (Sense::High, "high wysok* duz* alta alto haut haute eleve* hoch hohe"),
    (Sense::Medium, "medium moderate average sredni* media medio moyen moyenne mittel mittlere"),
    (Sense::Low, "low nisk* baja bajo baixa baixo bas basse faible niedrig* gering*"),
    (Sense::Not, "not no nie nada nao pas nicht sin sem niet niente"),
    (
        Sense::Utterly,
        "strongly totally completely extremely definitely absolutely all zdecydowanie calkowicie \
    zupelnie wcale ogole niezwykle totalmente completamente extremadamente extremamente fortemente nada tout \
    extremement totalement voll vollig uberhaupt gar ausserst helemaal niente",
    ),
    (Sense::Very, "very highly really bardzo muy muito tres sehr molto zeer heel"),
    (
        Sense::Rather,
        "somewhat rather fairly quite probably partly tend mostly raczej dosc algo bastante \
    parcialmente plutot assez eher ziemlich abbastanza",
    ),
    (Sense::Barely, "slightly little malo niezbyt poco pouco peu wenig weniger kaum"),
    (
        Sense::Others,
        "at a to it i nor or of priority importance impact sie mam zdania priorytet w de en el \
    prioridad prioridade d du fait priorite stimme ich und ganz noch prioritat ab per mee in",
    ),
];

static VOCABULARY: LazyLock<Vocabulary> =
    LazyLock::new(|| Vocabulary::new(WORDS.map(|(sense, words)| (sense as u32, words))));
static ABSTAINING: LazyLock<HashSet<&str>> = LazyLock::new(|| ABSTENTIONS.split('|').collect());

const ABSTENTIONS: &str = "coi|conflict|conflict of interest|conflicted|recused|recuse|abstain|abstained|abstention|\
    abstains|absent|no opinion|don t know|dont know|i don t know|do not know|not sure|unsure|not applicable|\
    no answer|not scored|not rated|not reviewed|can t say|cannot judge|prefer not to say|skip|skipped|\
    nie wiem|nie mam zdania|brak zdania|trudno powiedziec|nie dotyczy|konflikt interesow|konflikt|wstrzymuje sie|\
    wstrzymal sie|wstrzymala sie|wylaczony|wylaczona|ns nc|no se|no sabe|no sabe no contesta|no aplica|sin opinion|\
    abstencion|conflicto de intereses|conflicto de interes|nao sei|sem opiniao|nao se aplica|abstencao|\
    conflito de interesses|conflito de interesse|impedido|impedida|nsp|ne sais pas|je ne sais pas|ne sait pas|\
    sans avis|sans opinion|conflit d interets|conflit d interet|ne se prononce pas|weiss nicht|weiss ich nicht|\
    keine angabe|keine meinung|keine antwort|k a|enthaltung|befangen|astenuto|astenuta|non so|onthouding|weet niet|geen mening|interessenkonflikt";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    YesNo,
    /// Low, medium and high.
    Level,
    Graded,
}

/// A phrase of a scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Phrase {
    pub(super) family: Family,
    /// In half steps from the middle: 2 is "agree", and 4 "strongly agree".
    pub(super) strength: i8,
}

fn among(sense: Sense, word: &str) -> bool {
    VOCABULARY.lists(word) & 1 << sense as u32 != 0
}

/// Whether it says that the person gave no score, as in "COI" or "Don't know / no opinion".
pub(super) fn is_abstention(text: &str) -> bool {
    let is_one = |text: &str| ABSTAINING.contains(&*words(text).join(" "));
    text.len() <= 60 && (is_one(text) || text.split(['/', '(', '-', '–', ':']).next().is_some_and(is_one))
}

impl Phrase {
    /// Nothing unless every word belongs to a scale.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let answer = |strength| Some(Self { family: Family::YesNo, strength });
        match text.trim_end_matches('\u{fe0f}') {
            "✓" | "✔" | "✅" | "☑" | "☒" | "√" | "👍" => return answer(2),
            "✗" | "✘" | "❌" | "☐" | "👎" => return answer(-2),
            text if text.len() > 60 => return None,
            _ => {}
        }
        let words = words(text);
        match &words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            [word] | ["a" | "en", word] if among(Sense::Yes, word) => return answer(2),
            [word] | ["a" | "en", word] if among(Sense::No, word) => return answer(-2),
            ["not", "selected"] => return answer(-2),
            [word] if among(Sense::Maybe, word) => return answer(0),
            ["peut", "etre"] | ["tal", "vez"] => return answer(0),
            _ => {}
        }
        Self::graded(&words)
    }

    fn graded(words: &[String]) -> Option<Self> {
        if words.iter().any(|word| VOCABULARY.lists(word) == 0) {
            return None;
        }
        let has = |sense: Sense| words.iter().any(|word| among(sense, word));
        let says = |word: &str| words.iter().any(|other| other == word);
        let is_level = (has(Sense::High) || has(Sense::Medium) || has(Sense::Low)) && !has(Sense::Good);
        let family = if is_level { Family::Level } else { Family::Graded };
        let size = if has(Sense::Utterly) {
            4
        } else if has(Sense::Very) {
            3
        } else if has(Sense::Rather) {
            1
        } else {
            2
        };
        let is_good = has(Sense::Good) || has(Sense::High);
        let strength = match () {
            () if has(Sense::Middle) || has(Sense::Medium) => 0,
            () if has(Sense::Best) && !has(Sense::Not) => 4,
            () if has(Sense::Worst) => -4,
            // "Slightly agree" is on the good side, and "slightly important" is not.
            () if has(Sense::Barely) && is_good && !has(Sense::Not) => {
                if says("agree") {
                    1
                } else {
                    -1
                }
            }
            () if has(Sense::Barely) && says("disagree") => -1,
            () if has(Sense::Not) && has(Sense::Very) && is_good => -1,
            () if has(Sense::Not) && (has(Sense::Bad) || has(Sense::Low)) => return None,
            () if has(Sense::Bad) || has(Sense::Low) || has(Sense::Not) || has(Sense::No) => -size,
            () if is_good || has(Sense::Yes) => size,
            () => return None,
        };
        Some(Self { family, strength })
    }
}

/// The number for each phrase of one table, and the worst and best of the scale.
///
/// Yes and no are 1 and 0. Other scales run from 1 to 5, or count their steps where they have more or other ones.
pub(super) fn numbers(phrases: &[Phrase]) -> (Vec<f64>, (f64, f64)) {
    let all = |family| phrases.iter().all(|phrase| phrase.family == family);
    if all(Family::YesNo) {
        return (phrases.iter().map(|phrase| f64::from(phrase.strength + 2) / 4.0).collect(), (0.0, 1.0));
    }
    let has = |size: i8| phrases.iter().any(|phrase| phrase.strength.abs() == size);
    let is_seen = |strength: i8| phrases.iter().any(|phrase| phrase.strength == strength);
    // "Very" is the end of a scale that has no "extremely", and "rather" its only step if it has no plain one.
    let step = |phrase: &Phrase| match phrase.strength {
        half @ (-3 | -1 | 1 | 3) if !is_seen(half + half.signum()) => half + half.signum(),
        strength => strength,
    };
    let steps: Vec<i8> = phrases.iter().map(step).collect();
    if steps.iter().all(|step| step % 2 == 0) {
        let middle = if all(Family::Level) && !has(3) && !has(4) { 2.0 } else { 3.0 };
        return (steps.iter().map(|step| middle + f64::from(step / 2)).collect(), (1.0, middle * 2.0 - 1.0));
    }
    let mut rising = steps.clone();
    rising.sort_unstable();
    rising.dedup();
    let place = |step: &i8| rising.partition_point(|lower| lower <= step) as f64;
    (steps.iter().map(place).collect(), (1.0, rising.len().max(2) as f64))
}
