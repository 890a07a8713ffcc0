//! Keeps a program's output, in bounded memory.

/// How much is kept of each end of standard error.
const KEPT: usize = 16 << 10;

/// The two ends of a stream of any length.
#[derive(Debug, Default)]
pub struct HeadAndTail {
    start: Vec<u8>,
    /// The latest bytes after `start`; trimmed only now and then, to copy little.
    latest: Vec<u8>,
    dropped: u64,
}

impl HeadAndTail {
    pub fn push(&mut self, bytes: &[u8]) {
        let (first, rest) = bytes.split_at(bytes.len().min(KEPT - self.start.len()));
        self.start.extend_from_slice(first);
        self.latest.extend_from_slice(rest);
        if self.latest.len() > 4 * KEPT {
            self.trim();
        }
    }

    fn trim(&mut self) {
        let excess = self.latest.len().saturating_sub(KEPT);
        self.latest.drain(..excess);
        self.dropped += excess as u64;
    }

    /// The start, the number of bytes dropped, and the end. A short stream is all end.
    pub fn finish(mut self) -> (Vec<u8>, u64, Vec<u8>) {
        self.trim();
        let room = KEPT - self.latest.len();
        let mut end = self.start.split_off(self.start.len().saturating_sub(room));
        end.append(&mut self.latest);
        (self.start, self.dropped, end)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_both_ends_and_counts_the_rest() {
        for length in [0, 1, KEPT, KEPT + 1, 2 * KEPT, 2 * KEPT + 1, 20 * KEPT + 7] {
            let stream: Vec<u8> = (0..length).map(|index| (index % 251) as u8).collect();
            let mut ends = HeadAndTail::default();
            stream.chunks(1000).for_each(|chunk| ends.push(chunk));
            let (start, dropped, end) = ends.finish();
            assert_eq!(end, stream[length.saturating_sub(KEPT)..]);
            assert_eq!(start, stream[..length.saturating_sub(KEPT).min(KEPT)]);
            assert_eq!(start.len() + dropped as usize + end.len(), length);
        }
    }
}
