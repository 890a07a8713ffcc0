//! Test plans: the recipes of each group. The modules hold each input shape's default recipes.

pub mod convex;
pub mod graphs;
pub mod half_planes;
pub mod points;
pub mod polygon;
pub mod tuples;

use geojudge_generators::recipes::Recipes;

/// The recipes of a problem's groups. Each is filed under its group's subject, which is the group's
/// name unless `problem.toml` says otherwise.
pub struct TestPlan<T> {
    pub groups: Vec<(&'static str, Recipes<T>)>,
}

impl<T, const N: usize> From<[(&'static str, Recipes<T>); N]> for TestPlan<T> {
    fn from(groups: [(&'static str, Recipes<T>); N]) -> Self {
        Self {
            groups: groups.into(),
        }
    }
}

impl<T: 'static> TestPlan<T> {
    /// The recipes of one group.
    pub fn get(&self, subject: &str) -> Option<&Recipes<T>> {
        self.groups
            .iter()
            .find(|group| group.0 == subject)
            .map(|group| &group.1)
    }

    /// Adds a group, or replaces the one of this subject.
    pub fn with(mut self, subject: &'static str, recipes: Recipes<T>) -> Self {
        self.groups.retain(|group| group.0 != subject);
        self.groups.push((subject, recipes));
        self
    }

    /// Changes the recipes of one group, which must be there.
    #[track_caller]
    pub fn change(
        mut self,
        subject: &'static str,
        change: impl FnOnce(Recipes<T>) -> Recipes<T>,
    ) -> Self {
        let place = self.groups.iter().position(|group| group.0 == subject);
        let (_, recipes) = self.groups.remove(place.expect("the plan has this group"));
        self.with(subject, change(recipes))
    }

    /// Adds recipes to the end of one group.
    #[track_caller]
    pub fn and(self, subject: &'static str, more: Recipes<T>) -> Self {
        self.change(subject, |recipes| recipes + more)
    }

    /// Sets how many tests one group has.
    #[track_caller]
    pub fn take(self, subject: &'static str, count: usize) -> Self {
        self.change(subject, |recipes| recipes.take(count))
    }

    /// Changes the recipes of every group. `change` is told the subject.
    pub fn change_all<U>(
        self,
        change: impl Fn(&'static str, Recipes<T>) -> Recipes<U>,
    ) -> TestPlan<U> {
        let groups = self.groups.into_iter();
        TestPlan {
            groups: groups
                .map(|(subject, recipes)| (subject, change(subject, recipes)))
                .collect(),
        }
    }

    /// Converts every test, as a rule to the problem's input type.
    pub fn map<U>(self, convert: impl Fn(T) -> U + Copy + Send + Sync + 'static) -> TestPlan<U> {
        self.change_all(|_, recipes| recipes.map(move |_, test| convert(test)))
    }
}
