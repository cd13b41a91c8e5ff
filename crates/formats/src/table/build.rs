//! From rows and columns whose roles are known to a scenario.

use knapsack_engine::{Group, Money, Project, Scale, Scenario};
use knapsack_messages::t;

use super::{
    Field, Report, Role, Shape, Unread, Values,
    categories::split_lists,
    checks,
    criteria::Plan,
    field::with,
    index::{Index, Numbering},
    profile::is_email,
    report::some,
    scorer::Scorer,
};
use crate::{
    Listing, Notice, Options, Problem, ReadError,
    currency::{self, Unit},
    error::excerpt,
    fault::Fault,
    listing::Listed,
    names::{lookalikes, spelling, tell_apart},
    sheet::{FilledCell, Row, Sheet},
    typed::CellError,
};

pub(super) struct Table<'t, 'a> {
    pub(super) sheet: &'a Sheet,
    pub(super) fields: &'t [Field<'a>],
    pub(super) rows: &'t [Row<'a>],
    pub(super) index: Index,
    pub(super) plan: Plan,
    pub(super) scorer: Scorer<'a>,
}

impl<'t, 'a> Table<'t, 'a> {
    fn field(&self, role: Role) -> Option<&'t Field<'a>> {
        with(self.fields, role)
    }

    pub(super) fn scenario(&self, options: &Options, report: &mut Report) -> Result<Scenario, ReadError> {
        for role in
            [Role::Name, Role::Id, Role::Cost, Role::Group, Role::Type, Role::Category, Role::Description]
        {
            if let [first, second, ..] =
                self.fields.iter().filter(|it| it.role == role).collect::<Vec<_>>()[..]
            {
                return Err(Problem::SameRole(first.quoted(), second.quoted()).into());
            }
        }
        if self.rows.is_empty() {
            return Err(Problem::NoProjects.into());
        }
        let mut scenario = Scenario::new(Money::ZERO);
        let first_rows = self.index.projects.first_rows.iter();
        scenario.projects = first_rows.map(|at| self.project(self.rows[*at])).collect::<Result<_, _>>()?;
        split_lists(&mut scenario.projects).report(Notice::CategoryLists, &mut report.remarks);
        if report.layout.shape == Shape::Reviews {
            self.check_spellings(&scenario, report);
        }
        let mut ids: Vec<_> = scenario.projects.iter_mut().map(|project| &mut project.id).collect();
        tell_apart(&mut ids).report(Notice::SameName, &mut report.remarks);
        if self.field(Role::Id).is_none() {
            scenario.projects.iter_mut().for_each(|project| project.name.clone_from(&project.id));
        }
        if let Some(field) = self.field(Role::Cost) {
            self.read_costs(field, &mut scenario, report)?;
        }
        for (field, cell) in
            self.field(Role::Type).iter().flat_map(|field| field.cells.iter().map(move |cell| (field, cell)))
        {
            match field.number(cell) {
                Ok(None) => {}
                Ok(position) => scenario.projects[self.project_of(cell.row)].project_type = position,
                Err(error) => {
                    let error = field.refuse(self.sheet, cell.row, Problem::value(&cell.text, error));
                    report.unread(Unread {
                        project: None,
                        group: None,
                        text: cell.text.to_string(),
                        error,
                    })?;
                }
            }
        }
        self.read_scores(&mut scenario, report)?;
        self.give_meaning(&mut scenario, options, report);
        Ok(scenario)
    }

    /// Where the row with this index stands among the rows that are read.
    fn place(&self, row: u32) -> usize {
        self.rows.partition_point(|other| other.index() < row)
    }

    fn project_of(&self, row: u32) -> usize {
        self.index.projects.of_row[self.place(row)]
    }

    fn project(&self, row: Row) -> Result<Project, ReadError> {
        let text = |role| row.text(self.field(role).map(|field| field.index));
        let (id, name) = match (text(Role::Id), text(Role::Name)) {
            ("", "") => {
                return Err(match self.field(Role::Name).or(self.field(Role::Id)) {
                    Some(field) => field.refuse(self.sheet, row.index(), Fault::MissingName),
                    None => Fault::MissingNameColumn.into(),
                });
            }
            ("", only) | (only, "") => (only, only),
            both => both,
        };
        let mut project = Project::new(name, Money::whole(1));
        project.id = id.into();
        project.category = text(Role::Category).into();
        project.description = text(Role::Description).into();
        Ok(project)
    }

    /// In a long table, a slip of the pen makes a project of its own, unless an id joins the two.
    fn check_spellings(&self, scenario: &Scenario, report: &mut Report) {
        let mut reviews = vec![0; scenario.projects.len()];
        self.index.projects.of_row.iter().for_each(|project| reviews[*project] += 1);
        checks::spellings(&scenario.projects, &reviews, report);
        let Some(names) = self.field(Role::Name).filter(|_| self.field(Role::Id).is_some()) else { return };
        let differs = |cell: &&&FilledCell| {
            spelling(&cell.text) != spelling(&scenario.projects[self.project_of(cell.row)].name)
        };
        let mut others: Vec<&str> = names.cells.iter().filter(differs).map(|cell| &*cell.text).collect();
        others.sort_unstable();
        others.dedup();
        if !others.is_empty() {
            report.note(t!(reading_joined_by_id, list = some(others)), None);
        }
    }

    fn read_costs(
        &self,
        field: &Field,
        scenario: &mut Scenario,
        report: &mut Report,
    ) -> Result<(), ReadError> {
        let (mut rounded, mut short, mut currency) = (Listing::default(), None, None);
        let mut stated_in: Vec<Option<(u32, &str)>> = vec![None; scenario.projects.len()];
        scenario.projects.iter_mut().for_each(|project| project.cost = Money::ZERO);
        for cell in &field.cells {
            let at = self.project_of(cell.row);
            // A long table says each cost many times.
            if stated_in[at].is_some_and(|(_, text)| text == &*cell.text) {
                continue;
            }
            let Some(amount) = field.amount(cell).transpose() else { continue };
            let (first, _) = *stated_in[at].get_or_insert((cell.row, &cell.text));
            let project = &mut scenario.projects[at];
            let problem = match amount {
                Err(error) => Problem::value(&cell.text, error),
                Ok(amount) => match (amount.currency, currency) {
                    (Some(this), Some(others)) if !currency::may_be_same(this, others) => {
                        Problem::MixedCurrencies(this.into(), others.into())
                    }
                    _ if first != cell.row && project.cost != amount.money => {
                        Problem::TwoCosts(excerpt(&project.name), first as usize + 1)
                    }
                    (this, others) => {
                        (project.cost, currency) = (amount.money, others.or(this));
                        short = short.or(amount.is_short.then_some((excerpt(&cell.text), amount.money)));
                        if amount.is_rounded {
                            rounded.push(Listed::Number(excerpt(&cell.text)));
                        }
                        continue;
                    }
                },
            };
            let error = field.refuse(self.sheet, cell.row, problem);
            report.unread(Unread {
                project: Some(project.id.clone()),
                group: None,
                text: cell.text.to_string(),
                error,
            })?;
        }
        for at in (0..stated_in.len()).filter(|&at| stated_in[at].is_none()) {
            let row = self.rows[self.index.projects.first_rows[at]].index();
            let (project, error) =
                (Some(scenario.projects[at].id.clone()), field.refuse(self.sheet, row, Problem::NoCost));
            report.layout.unread.push(Unread { project, group: None, text: String::new(), error });
        }
        rounded.report(Notice::Rounded, &mut report.remarks);
        if let Some((text, money)) = short {
            report.note(t!(reading_short_amounts, text, amount = money.to_f64()), None);
        }
        scenario.currency = currency.or(Unit::of_header(&field.header).currency).unwrap_or_default().into();
        report.layout.has_costs = true;
        Ok(())
    }

    /// The reviewers as groups, and the place among them of each row's.
    fn reviewers(
        &self,
        who: &Field,
        groups: &Numbering,
        report: &mut Report,
    ) -> (Vec<Group>, Vec<Option<usize>>) {
        let name = |group: usize| self.rows[groups.first_rows[group]].text(Some(who.index));
        // The order of the groups settles ties between experts, so numbered ones go by number, as in a wide table.
        let mut order: Vec<usize> =
            (0..groups.first_rows.len()).filter(|group| !name(*group).is_empty()).collect();
        if order.iter().all(|group| name(*group).parse::<u64>().is_ok()) {
            order.sort_by_key(|group| name(*group).parse::<u64>().ok());
        }
        let full_name = |(place, group): (usize, &usize)| match name(*group) {
            name if is_email(name) => t!(reading_reviewer, number = (place + 1).to_string()),
            name if name.parse::<u64>().is_ok() => format!("{} {name}", who.header),
            name => name.to_owned(),
        };
        let mut names: Vec<String> = order.iter().enumerate().map(full_name).collect();
        tell_apart(&mut names.iter_mut().collect::<Vec<_>>());
        lookalikes(names.iter().map(String::as_str)).report(Notice::Lookalikes, &mut report.remarks);
        let mut places = vec![None; groups.first_rows.len()];
        order.iter().enumerate().for_each(|(place, group)| places[*group] = Some(place));
        (
            names.into_iter().map(Group::new).collect(),
            groups.of_row.iter().map(|group| places[*group]).collect(),
        )
    }

    fn read_scores(&self, scenario: &mut Scenario, report: &mut Report) -> Result<(), ReadError> {
        let who = self.field(Role::Group).zip(self.index.groups.as_ref());
        if self.plan.columns.is_empty() {
            report.remarks.push(Notice::NoScores.into());
            return if who.is_some() { Err(Problem::WhichScore.into()) } else { Ok(()) };
        }
        let adds_up = self.scorer.values == Values::Votes;
        let reviewers;
        (scenario.groups, reviewers) = match who {
            Some((who, groups)) => self.reviewers(who, groups, report),
            None if adds_up => (vec![Group::new(t!(reading_votes))], Vec::new()),
            None => (self.plan.groups.clone(), Vec::new()),
        };
        let width = scenario.groups.len().max(1);
        // Each score's weighted sum, its weight, and the row that it began in.
        let mut sums: Vec<Option<(f64, f64, u32)>> = vec![None; scenario.projects.len() * width];
        let mut averaged = Listing::default();
        for column in self.plan.columns.iter().filter(|column| column.weight > 0.0) {
            let (field, mut in_percent) = (&self.fields[column.field], None);
            for cell in &field.cells {
                let Some(score) = self.scorer.read(field, cell).transpose() else { continue };
                let (at, percent) = (self.place(cell.row), cell.text.ends_with('%'));
                let group = match who {
                    Some((who, _)) => {
                        reviewers[at].ok_or_else(|| who.refuse(self.sheet, cell.row, Fault::MissingScorer))?
                    }
                    None if adds_up => 0,
                    None => column.group,
                };
                let project = self.index.projects.of_row[at];
                let is_mixed =
                    score.is_ok_and(|score| score != 0.0 && *in_percent.get_or_insert(percent) != percent);
                match if is_mixed { Err(CellError::MixedPercent) } else { score } {
                    Ok(score) => {
                        let (sum, weight, row) =
                            sums[project * width + group].get_or_insert((0.0, 0.0, cell.row));
                        *sum += column.weight * if field.role == Role::Against { -score } else { score };
                        *weight += column.weight;
                        if *row != cell.row && who.is_some() {
                            averaged.quote(&scenario.projects[project].name);
                        }
                    }
                    Err(error) => {
                        let error = field.refuse(self.sheet, cell.row, Problem::value(&cell.text, error));
                        let project = Some(scenario.projects[project].id.clone());
                        report.unread(Unread {
                            project,
                            group: Some(group),
                            text: cell.text.to_string(),
                            error,
                        })?;
                    }
                }
            }
        }
        averaged.report(Notice::Averaged, &mut report.remarks);
        let score = |sum: &Option<(f64, f64, u32)>| {
            sum.map(|(sum, weight, _)| if adds_up { sum } else { sum / weight })
        };
        for (project, sums) in scenario.projects.iter_mut().zip(sums.chunks(width)) {
            project.scores = sums.iter().map(score).collect();
        }
        Ok(())
    }

    /// Fills the blanks that are a judgement, and sets the scale that the values have.
    fn give_meaning(&self, scenario: &mut Scenario, options: &Options, report: &mut Report) {
        let width = scenario.groups.len();
        let scores =
            || scenario.projects.iter().flat_map(|project| project.scores.iter().map(|(_, score)| score));
        let last = scores().fold(1.0, f64::max);
        let is_full = scores().count() == scenario.projects.len() * width;
        report.layout.range =
            scores().map(|it| (it, it)).reduce(|(low, high), (it, _)| (low.min(it), high.max(it)));
        let mut convert = |score: &dyn Fn(Option<f64>) -> f64| {
            for project in &mut scenario.projects {
                project.scores = (0..width).map(|group| Some(score(project.scores.get(group)))).collect();
            }
        };
        let scale = match self.scorer.values {
            Values::Scores => self.scorer.scale,
            Values::Ranks if options.scale.is_some() => None,
            Values::Ranks if is_full => Some(Scale { worst: last.max(2.0), best: 1.0 }),
            Values::Ranks => {
                convert(&|place| place.map_or(0.0, |place| last + 1.0 - place));
                report.note(t!(reading_rank_points, first = last), None);
                Some(Scale { worst: 0.0, best: last })
            }
            values @ (Values::Ticks | Values::Votes) => {
                convert(&|score| score.unwrap_or(0.0));
                (values == Values::Ticks).then_some(Scale { worst: 0.0, best: last })
            }
        };
        scenario.scale = scale;
    }
}
