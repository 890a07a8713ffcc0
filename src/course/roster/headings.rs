//! What people and platforms call the columns of a roster. Case and punctuation do not count.

use crate::course::identity::folded;
use crate::course::intake::plain;

pub type Headings = &'static [&'static str];

pub const NAME: Headings = &[
    "full name",
    "student name",
    "name",
    "student",
    "фио",
    "полное имя",
    "студент",
    "фамилия имя",
    "фамилия имя отчество",
];
pub const FIRST_NAME: Headings = &["first name", "given name", "vorname", "имя"];
pub const LAST_NAME: Headings = &["last name", "surname", "family name", "nachname", "фамилия"];
pub const ID: Headings = &[
    "id",
    "student id",
    "sid",
    "id number",
    "student number",
    "student no",
    "student nr",
    "identifier",
    "идентификатор",
    "номер",
    "sis user id",
    "user id",
    "org defined id",
    "matriculation number",
    "matrikelnummer",
];
pub const LOGIN: Headings = &[
    "sis login id",
    "login",
    "login id",
    "username",
    "netid",
    "github username",
    "github login",
    "github",
    "benutzername",
    "логин",
];
pub const EMAIL: Headings = &["email", "email address", "адрес электронной почты", "почта"];
pub const TEAM: Headings = &["team", "team name", "team number", "команда"];
/// As often a whole tutorial group as a team.
pub const GROUP: Headings = &["group", "group name", "gruppe", "группа"];

pub const SECTION: Headings = &["section", "sections"];
pub const CANVAS_ID: Headings = &["canvas user id", "canvas id"];

pub const IDENTIFIER: Headings = &["Identifier", "Идентификатор"];
pub const GRADE: Headings = &["Grade", "Оценка"];
pub const MOST_GRADE: Headings = &["Maximum Grade", "Максимальная оценка"];
pub const STATUS: Headings = &["Status", "Статус"];

/// Those by which a row is known to be the header.
pub const ALL: [Headings; 8] = [
    NAME, FIRST_NAME, LAST_NAME, ID, LOGIN, EMAIL, CANVAS_ID, GRADE,
];

/// The same for every way to write one heading. `Student #` is not `Student`.
pub fn key(heading: &str) -> String {
    plain(&folded(&heading.replace(['#', '№'], "number")))
}
