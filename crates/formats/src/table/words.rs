//! What the usual headers mean, in the main European languages.

use std::{collections::HashMap, sync::LazyLock};

use crate::currency;

/// What a header says that its column holds. Of several words in one header, the earliest here decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Heading {
    /// A result that was written back into the table.
    Funded,
    Worth,
    Description,
    Category,
    /// Never a score: dates, addresses, contacts.
    Remark,
    Type,
    Cost,
    /// The cost, unless another column is. As a row's label, the budget.
    Budget,
    Total,
    /// Perhaps a group, perhaps not.
    Doubtful,
    Score,
    Reviewer,
    Group,
    Id,
    RowNumber,
    Name,
    Project,
    /// Says nothing by itself.
    Filler,
}

/// In lower case and without accents.
const WORDS: [(Heading, &str); 18] = [
    (Heading::Funded, "funded selected"),
    (Heading::Worth, "worth"),
    (
        Heading::Description,
        "description desc details summary abstract beschreibung descripcion descrizione descricao \
        descripcio omschrijving beschrijving opis popis leiras beskrivning beskrivelse kuvaus descriere описание опис",
    ),
    (
        Heading::Category,
        "category categories theme topic sector kategorie thema categorie categoria tema kategoria \
        kategori luokka категория категорія",
    ),
    (
        Heading::Remark,
        "notes comment comments remark remarks date time timestamp submitted address location email \
        mail phone telephone tel contact url link status postcode zip latitude longitude lat lon lng kommentar \
        bemerkung bemerkungen anmerkung datum adresse telefon plz commentaire commentaires remarques fecha comentarios \
        observaciones direccion indirizzo opmerking opmerkingen adres uwagi",
    ),
    (Heading::Type, "type typ tipo tipus"),
    (
        Heading::Cost,
        "cost costs price prices amount expense expenses kosten kost preis betrag cout couts prix montant \
        coste costes costo costos costi precio importe monto prezzo importo custo custos preco montante preu import \
        prijs bedrag koszt koszty cena kwota naklady castka koltseg osszeg kostnad kostnader pris belopp belop belob \
        omkostning omkostninger kustannus kustannukset hinta pret trosak cijena strosek maliyet fiyat tutar kaina \
        maksumus izmaksas κοστος τιμη ποσο стоимость цена вартість ціна",
    ),
    (
        Heading::Budget,
        "budget presupuesto bilancio orcamento pressupost begroting budzet rozpocet koltsegvetes \
        budsjett budjetti buget butce προυπολογισμος бюджет funding request ask",
    ),
    (
        Heading::Total,
        "total totals subtotal sum average avg mean median overall rank ranking count stdev stddev \
        deviation variance summe gesamt insgesamt zwischensumme durchschnitt mittelwert mittel schnitt rang totaux \
        somme moyenne classement suma promedio totale somma soma mitjana totaal som gemiddelde gemiddeld razem \
        lacznie ogolem srednia celkem soucet prumer osszesen atlag totalt summa medel medelvarde gennemsnit \
        gjennomsnitt yhteensa keskiarvo toplam ortalama συνολο итого всего сумма среднее разом",
    ),
    (
        Heading::Doubtful,
        "media medie min max minimum maximum sd std year jahr annee ano anno rok weight duration \
        months uncertainty expertise true quantity qty",
    ),
    (
        Heading::Score,
        "score scores rating ratings points mark grade value vote votes evaluation punkte punktzahl \
        bewertung wertung wert note stimmen puntuacion puntos nota valor valoracion punteggio voto valutazione \
        pontuacao punten cijfer beoordeling ocena punkty hodnoceni pontszam poang betyg pisteet puan оценка оцінка балл",
    ),
    (
        Heading::Reviewer,
        "reviewer judge juror evaluator rater assessor referee voter panelist panellist expert \
        participant respondent member gutachter gutachterin bewerter evaluateur examinateur rapporteur evaluador \
        revisor revisore valutatore avaliador beoordelaar recenzent oceniajacy hodnotitel эксперт",
    ),
    (
        Heading::Group,
        "group stakeholder stakeholders gruppe groupe grupo gruppo grup groep grupa skupina csoport \
        grupp ryhma ομαδα группа група",
    ),
    (Heading::Id, "id code ref reference identifier kennung identifiant codigo codice kod"),
    (
        Heading::RowNumber,
        "# № no nr n num number row index line unnamed nummer lfd numero numer lp zeile ligne",
    ),
    (
        Heading::Name,
        "name names title label titel bezeichnung nom titre intitule libelle nombre titulo nome titolo \
        titol naam nazwa tytul nazev nev megnevezes namn navn nimi nume denumire naziv ονομα τιτλος название назва",
    ),
    (
        Heading::Project,
        "project projects proposal proposals item option idea initiative application candidate \
        projekt projekte projektu vorschlag vorhaben massnahme antrag projet projets proposition proyecto propuesta \
        progetto proposta projeto projecto projecte voorstel zadanie zadania wniosek navrh prosjekt forslag projekti \
        hanke proiect proje εργο проект проєкт проекта",
    ),
    (
        Heading::Filler,
        "of the in en de du des del della di der van do estimated estimate est requested required \
        approx expected planned gross net grand sub all available final standard weighted full short geschatzte estime \
        estimado stimato szacunkowy calkowity geschatte totala general",
    ),
];

static MEANINGS: LazyLock<HashMap<&str, Heading>> = LazyLock::new(|| {
    WORDS.iter().flat_map(|(heading, words)| words.split_whitespace().map(|word| (word, *heading))).collect()
});

/// Longer text is a sentence, not a header.
const LONGEST: usize = 80;

/// What a header means, if every word outside brackets is known: "Project managers" is a group, not a project.
pub(crate) fn heading(header: &str) -> Option<Heading> {
    if header.len() > LONGEST {
        return None;
    }
    let words = words(header.split(['(', '[']).next().unwrap_or_default());
    let mut meanings = Vec::new();
    let mut has_currency = false;
    for word in &words {
        match meanings_of(word) {
            Some(found) => meanings.extend(found),
            None if currency::named(word).is_some() => has_currency = true,
            None => return None,
        }
    }
    match meanings.iter().min().copied()? {
        Heading::Filler => None,
        Heading::RowNumber if meanings.contains(&Heading::Project) => Some(Heading::Id),
        money @ (Heading::Cost | Heading::Budget | Heading::Total) => Some(money),
        other => (!has_currency).then_some(other),
    }
}

/// Whether any of its words has this meaning.
pub(super) fn mentions(text: &str, heading: Heading) -> bool {
    text.len() <= LONGEST
        && words(text).iter().filter_map(|word| meanings_of(word)).any(|found| found.contains(&heading))
}

/// Whether it is a word of the usual headers, or a currency.
pub(super) fn is_known(word: &str) -> bool {
    meanings_of(word).is_some() || currency::named(word).is_some()
}

/// A known word, or two run together as in "Projektkosten".
fn meanings_of(word: &str) -> Option<[Heading; 2]> {
    let meaning = |word: &str| MEANINGS.get(word).copied();
    let compound = || {
        let mut halves = word.char_indices().map(|(at, _)| word.split_at(at));
        halves.find_map(|(start, end)| {
            (start.len() > 3 && end.len() > 1).then(|| Some([meaning(start)?, meaning(end)?]))?
        })
    };
    meaning(word).map(|only| [only; 2]).or_else(compound)
}

/// In lower case and without accents.
pub(super) fn words(text: &str) -> Vec<String> {
    let plain: String = text.to_lowercase().replace('ß', "ss").chars().filter_map(unaccented).collect();
    let words = plain.split(|letter: char| !letter.is_alphanumeric() && !"#№".contains(letter));
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

fn unaccented(letter: char) -> Option<char> {
    const FAMILIES: [&str; 22] = [
        "aàáâãäåăąā",
        "cçćč",
        "dď",
        "eèéêëęěē",
        "iìíîïıī",
        "lł",
        "nñńň",
        "oòóôõöøő",
        "rř",
        "sśšşș",
        "tťţț",
        "uùúûüůűū",
        "yý",
        "zźżž",
        "gğ",
        "αά",
        "εέ",
        "ηή",
        "ιί",
        "οό",
        "υύϋ",
        "ωώ",
    ];
    match letter {
        _ if letter.is_ascii() => Some(letter),
        '\u{300}'..='\u{36f}' | 'º' | '\u{ad}' => None,
        _ => FAMILIES
            .iter()
            .find(|family| family.contains(letter))
            .map_or(Some(letter), |family| family.chars().next()),
    }
}

#[cfg(test)]
mod tests {
    use super::{Heading::*, *};

    #[test]
    fn a_header_is_known_only_if_all_its_words_are() {
        for (header, meaning) in [
            ("Name of the project", Some(Name)),
            ("PROJECT_ID", Some(Id)),
            ("Project no.", Some(Id)),
            ("N°", Some(RowNumber)),
            ("Total cost in EUR", Some(Cost)),
            ("Coût estimé (€)", Some(Cost)),
            ("Projektkosten", Some(Cost)),
            ("Κόστος", Some(Cost)),
            ("Avg. score", Some(Total)),
            ("Project managers", None),
            ("Reviewer 1", None),
            ("Reviewer Ron", None),
            ("Group A", None),
        ] {
            assert_eq!(heading(header), meaning, "{header}");
        }
    }

    #[test]
    fn no_word_has_two_meanings() {
        assert_eq!(WORDS.iter().flat_map(|(_, words)| words.split_whitespace()).count(), MEANINGS.len());
    }
}
