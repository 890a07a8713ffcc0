//! The names of vertices, half-edges and faces.
//!
//! **Idea.** Each is an index into a list, with a type of its own so that none is taken for
//! another. Edge i owns the half-edges 2i and 2i + 1, so a twin needs no pointer.
//!
//! **Contract.** An index is less than 2³².
//!
//! **Complexity.** O(1).

macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// The one with this index, which must be less than 2³².
            #[inline]
            pub fn new(index: usize) -> Self {
                Self(u32::try_from(index).expect("an index is less than 2³²"))
            }

            /// Its index, from 0.
            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

index_type!(
    /// A vertex of a [`Dcel`](super::Dcel).
    VertexId
);
index_type!(
    /// One side of an edge, directed so that its face is on its left.
    HalfEdgeId
);
index_type!(
    /// A face of a [`Dcel`](super::Dcel).
    FaceId
);

impl HalfEdgeId {
    /// The half of the edge with this index that runs from its first end to its second.
    #[inline]
    pub fn along(edge: usize) -> Self {
        Self::new(2 * edge)
    }

    /// The index of the edge that this is half of.
    #[inline]
    pub fn edge(self) -> usize {
        self.index() / 2
    }

    /// The other half of the same edge.
    #[inline]
    pub fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }
}

impl FaceId {
    /// The face that surrounds everything. Its index is 0.
    pub const UNBOUNDED: Self = Self(0);
}
