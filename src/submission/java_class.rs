//! Finds the class that starts a Java program, in what the compiler made.

use super::source::stem;
use super::workspace::Files;

const PUBLIC: usize = 0x1;
const PRIVATE: usize = 0x2;
const STATIC: usize = 0x8;

/// A class with a `main` method.
struct Start {
    name: String,
    source_file: String,
    /// Whether the method is `public static void main(String[])`, which every Java version starts.
    is_classic: bool,
}

/// The class to start, among those compiled from the file at `main`; or else what is wrong.
pub fn main_class(files: &Files, main: &str) -> Result<String, String> {
    let classes = files.iter().filter(|(name, _)| name.ends_with(".class"));
    let mut starts: Vec<_> = classes.filter_map(|(_, bytes)| read_class(bytes)).collect();
    let rank = |start: &Start| {
        let simple = start.name.rsplit('.').next().unwrap_or_default();
        let outer = simple.split('$').next().unwrap_or_default();
        (
            stem(&start.source_file) == stem(main),
            start.is_classic,
            simple == stem(main),
            outer == stem(main),
            simple == "Main",
            simple == "Solution",
        )
    };
    let best = starts.iter().map(rank).max();
    starts.retain(|start| Some(rank(start)) == best);
    let names: Vec<_> = starts.iter().map(|it| it.name.as_str()).take(6).collect();
    match names[..] {
        [only] => Ok(only.to_owned()),
        [] => Err("No class has a method `public static void main(String[] args)`.".into()),
        _ => Err(format!(
            "Several classes have a main method ({}). Make one of them public, or call it Main.",
            names.join(", ")
        )),
    }
}

/// Reads big-endian fields from the front of a class file.
struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> Option<&'a [u8]> {
        self.0.split_off(..length)
    }

    fn number(&mut self, length: usize) -> Option<usize> {
        let bytes = self.take(length)?.iter();
        Some(bytes.fold(0, |number, &byte| number << 8 | usize::from(byte)))
    }

    /// The constant pool: for each index, the constant's bytes after its tag and length.
    fn constants(&mut self) -> Option<Vec<&'a [u8]>> {
        let (count, mut pool) = (self.number(2)?, vec![&[][..]]);
        while pool.len() < count {
            let tag = self.number(1)?;
            let length = match tag {
                1 => self.number(2)?,
                7 | 8 | 16 | 19 | 20 => 2,
                15 => 3,
                5 | 6 => 8,
                _ => 4,
            };
            pool.push(self.take(length)?);
            // A long or a double takes two places.
            pool.extend(matches!(tag, 5 | 6).then_some(&[][..]));
        }
        Some(pool)
    }

    /// Each attribute's name, as an index, and its content.
    fn attributes(&mut self) -> Option<Vec<(usize, &'a [u8])>> {
        let count = self.number(2)?;
        let mut one = || {
            let (name, length) = (self.number(2)?, self.number(4)?);
            Some((name, self.take(length)?))
        };
        (0..count).map(|_| one()).collect()
    }

    /// Each field's or method's flags, and its name and type as indices.
    fn members(&mut self) -> Option<Vec<[usize; 3]>> {
        let count = self.number(2)?;
        let mut one = || {
            let member = [self.number(2)?, self.number(2)?, self.number(2)?];
            self.attributes().map(|_| member)
        };
        (0..count).map(|_| one()).collect()
    }
}

fn read_class(bytes: &[u8]) -> Option<Start> {
    let mut reader = Reader(bytes.get(8..)?);
    let pool = reader.constants()?;
    let text = |index: usize| String::from_utf8_lossy(pool.get(index).copied().unwrap_or_default());
    let text_at = |reference| Some(text(Reader(reference).number(2)?));
    let (_flags, this, _parent) = (reader.take(2)?, reader.number(2)?, reader.take(2)?);
    let interfaces = reader.number(2)?;
    reader.take(2 * interfaces)?;
    let (_fields, methods) = (reader.members()?, reader.members()?);
    let is_classic = (methods.into_iter())
        .filter(|&[flags, name, _]| text(name) == "main" && flags & PRIVATE == 0)
        .filter_map(|[flags, _, signature]| match &*text(signature) {
            "([Ljava/lang/String;)V" => Some(flags & (PUBLIC | STATIC) == PUBLIC | STATIC),
            "()V" => Some(false),
            _ => None,
        })
        .max()?;
    let mut attributes = reader.attributes()?.into_iter();
    let source_file = attributes.find(|&(name, _)| text(name) == "SourceFile");
    Some(Start {
        name: text_at(pool.get(this)?)?.replace('/', "."),
        source_file: source_file
            .and_then(|(_, it)| text_at(it))
            .unwrap_or_default()
            .into(),
        is_classic,
    })
}
