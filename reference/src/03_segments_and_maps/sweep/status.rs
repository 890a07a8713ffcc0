//! The status of a sweep: the items that the line cuts, from the lowest to the highest.
//!
//! **Idea.** An AVL tree without keys. The order of two segments depends on where the line
//! stands, so the tree never compares items: the caller finds a place with a question of its own
//! and inserts there. Each node also links to its two neighbours.
//!
//! **Contract.** A [`Slot`] stays valid until its item is removed; a later item may then reuse it.
//!
//! **Complexity.** O(log n) in the worst case to search, insert or remove, O(1) to reach a
//! neighbour or replace an item. Nothing recurses.

use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};

const BELOW: usize = 0;
const ABOVE: usize = 1;

/// Where an item is kept in a [`Status`]. Its order says nothing about the order of the items.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Slot(NonZeroU32);

impl Slot {
    #[inline]
    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

/// The space between two neighbours in a [`Status`]. `None` stands for an end of the order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gap {
    /// The item just below it.
    pub below: Option<Slot>,
    /// The item just above it.
    pub above: Option<Slot>,
}

#[derive(Clone, Debug)]
struct Node<T> {
    item: T,
    parent: Option<Slot>,
    children: [Option<Slot>; 2],
    neighbours: [Option<Slot>; 2],
    height: u8,
}

/// An ordered sequence that can be searched and changed in logarithmic time. Index it by a
/// [`Slot`] to read or replace an item.
///
/// ```
/// use geojudge_reference::sweep::Status;
///
/// let mut status = Status::new();
/// for height in [30, 10, 20] {
///     let gap = status.locate(|&other| other < height);
///     status.insert_above(gap.below, height);
/// }
/// let twenty = status.locate(|&other| other < 15).above.unwrap();
/// assert_eq!(status[twenty], 20);
/// let gap = status.remove(twenty);
/// assert_eq!([gap.below, gap.above].map(|slot| status[slot.unwrap()]), [10, 30]);
/// ```
#[derive(Clone, Debug)]
pub struct Status<T> {
    nodes: Vec<Node<T>>,
    vacant: Vec<Slot>,
    root: Option<Slot>,
    lowest: Option<Slot>,
}

impl<T> Default for Status<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Status<T> {
    /// An empty status.
    pub fn new() -> Self {
        Self {
            nodes: Vec::new(),
            vacant: Vec::new(),
            root: None,
            lowest: None,
        }
    }

    /// The gap between the items for which `is_below` holds and the rest. Those must come first.
    #[inline]
    pub fn locate(&self, mut is_below: impl FnMut(&T) -> bool) -> Gap {
        let (mut below, mut above) = (None, None);
        let mut next = self.root;
        while let Some(slot) = next {
            let node = self.node(slot);
            if is_below(&node.item) {
                (below, next) = (next, node.children[ABOVE]);
            } else {
                (above, next) = (next, node.children[BELOW]);
            }
        }
        Gap { below, above }
    }

    /// The neighbour below `slot`.
    #[inline]
    pub fn below(&self, slot: Slot) -> Option<Slot> {
        self.node(slot).neighbours[BELOW]
    }

    /// The neighbour above `slot`.
    #[inline]
    pub fn above(&self, slot: Slot) -> Option<Slot> {
        self.node(slot).neighbours[ABOVE]
    }

    /// The items, from the lowest to the highest.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        std::iter::successors(self.lowest, |&slot| self.above(slot)).map(|slot| &self[slot])
    }

    /// Puts `item` just above `below`, or under all others if that is `None`.
    pub fn insert_above(&mut self, below: Option<Slot>, item: T) -> Slot {
        let above = below.map_or(self.lowest, |below| self.above(below));
        let slot = self.allocate(item);
        self.link(below, Some(slot));
        self.link(Some(slot), above);
        // Of two neighbours, one is a descendant of the other and has no child on the inner side.
        let free_below = below.filter(|&below| self.node(below).children[ABOVE].is_none());
        match (free_below, above) {
            (Some(parent), _) => self.attach(parent, ABOVE, Some(slot)),
            (None, Some(parent)) => self.attach(parent, BELOW, Some(slot)),
            (None, None) => self.root = Some(slot),
        }
        self.rebalance(self.node(slot).parent);
        slot
    }

    /// Takes out the item in `slot`, and returns the gap that it leaves.
    pub fn remove(&mut self, slot: Slot) -> Gap {
        let node = self.node(slot);
        let [below, above] = node.neighbours;
        let shortened = match (node.children, above) {
            ([Some(_), Some(_)], Some(successor)) => self.promote(successor, slot),
            ([low, high], _) => {
                let parent = node.parent;
                self.replace(slot, low.or(high));
                parent
            }
        };
        self.rebalance(shortened);
        self.link(below, above);
        self.vacant.push(slot);
        Gap { below, above }
    }

    /// Moves `successor` into the place of `slot`. Returns the lowest node that lost a descendant.
    fn promote(&mut self, successor: Slot, slot: Slot) -> Option<Slot> {
        let parent = self.node(successor).parent;
        self.replace(successor, self.node(successor).children[ABOVE]);
        for side in [BELOW, ABOVE] {
            self.attach(successor, side, self.node(slot).children[side]);
        }
        self.node_mut(successor).height = self.node(slot).height;
        self.replace(slot, Some(successor));
        parent.filter(|&parent| parent != slot).or(Some(successor))
    }

    /// Walks towards the root, and rotates wherever two subtrees differ in height by two.
    fn rebalance(&mut self, mut next: Option<Slot>) {
        while let Some(mut top) = next {
            let old_height = self.node(top).height;
            let [low, high] = self.child_heights(top);
            let heavy = usize::from(high > low);
            match self.node(top).children[heavy] {
                Some(child) if low.abs_diff(high) > 1 => {
                    let heights = self.child_heights(child);
                    if heights[1 - heavy] > heights[heavy] {
                        self.rotate(child, 1 - heavy);
                    }
                    top = self.rotate(top, heavy);
                }
                _ => self.node_mut(top).height = 1 + low.max(high),
            }
            if self.node(top).height == old_height {
                return;
            }
            next = self.node(top).parent;
        }
    }

    /// Lifts the child on `side` of `top` into its place, and returns that child.
    fn rotate(&mut self, top: Slot, side: usize) -> Slot {
        let child = self.node(top).children[side].expect("the taller side is not empty");
        self.replace(top, Some(child));
        self.attach(top, side, self.node(child).children[1 - side]);
        self.attach(child, 1 - side, Some(top));
        for slot in [top, child] {
            let [low, high] = self.child_heights(slot);
            self.node_mut(slot).height = 1 + low.max(high);
        }
        child
    }

    #[inline]
    fn child_heights(&self, slot: Slot) -> [u8; 2] {
        let height = |child: Option<Slot>| child.map_or(0, |child| self.node(child).height);
        let [low, high] = self.node(slot).children;
        [height(low), height(high)]
    }

    /// Hangs `new` where `old` hangs.
    fn replace(&mut self, old: Slot, new: Option<Slot>) {
        if let Some(parent) = self.node(old).parent {
            let side = usize::from(self.node(parent).children[ABOVE] == Some(old));
            self.attach(parent, side, new);
        } else {
            self.root = new;
            if let Some(new) = new {
                self.node_mut(new).parent = None;
            }
        }
    }

    fn attach(&mut self, parent: Slot, side: usize, child: Option<Slot>) {
        self.node_mut(parent).children[side] = child;
        if let Some(child) = child {
            self.node_mut(child).parent = Some(parent);
        }
    }

    fn link(&mut self, below: Option<Slot>, above: Option<Slot>) {
        match below {
            Some(below) => self.node_mut(below).neighbours[ABOVE] = above,
            None => self.lowest = above,
        }
        if let Some(above) = above {
            self.node_mut(above).neighbours[BELOW] = below;
        }
    }

    fn allocate(&mut self, item: T) -> Slot {
        let node = Node {
            item,
            parent: None,
            children: [None; 2],
            neighbours: [None; 2],
            height: 1,
        };
        if let Some(slot) = self.vacant.pop() {
            *self.node_mut(slot) = node;
            return slot;
        }
        self.nodes.push(node);
        let number = u32::try_from(self.nodes.len()).ok();
        Slot(
            number
                .and_then(NonZeroU32::new)
                .expect("fewer than 2³² items"),
        )
    }

    #[inline]
    fn node(&self, slot: Slot) -> &Node<T> {
        &self.nodes[slot.index()]
    }

    #[inline]
    fn node_mut(&mut self, slot: Slot) -> &mut Node<T> {
        &mut self.nodes[slot.index()]
    }
}

impl<T> Index<Slot> for Status<T> {
    type Output = T;

    #[inline]
    fn index(&self, slot: Slot) -> &T {
        &self.node(slot).item
    }
}

impl<T> IndexMut<Slot> for Status<T> {
    #[inline]
    fn index_mut(&mut self, slot: Slot) -> &mut T {
        &mut self.node_mut(slot).item
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::grids::seeded;

    /// Checks the links and the balance under `top`, and lists its items in order.
    fn walk(status: &Status<u8>, top: Option<Slot>, parent: Option<Slot>, items: &mut Vec<u8>) {
        let Some(slot) = top else { return };
        let node = status.node(slot);
        let [low, high] = status.child_heights(slot);
        assert!(low.abs_diff(high) <= 1);
        assert_eq!((node.parent, node.height), (parent, 1 + low.max(high)));
        walk(status, node.children[BELOW], top, items);
        items.push(node.item);
        walk(status, node.children[ABOVE], top, items);
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn behaves_as_a_sorted_list_and_stays_balanced(keys in prop::collection::vec(0..80u8, 0..300)) {
            let (mut status, mut list) = (Status::new(), Vec::new());
            for key in keys {
                let gap = status.locate(|&other| other < key);
                match list.binary_search(&key) {
                    Ok(place) => {
                        list.remove(place);
                        let left = status.remove(gap.above.unwrap());
                        prop_assert_eq!(left, status.locate(|&other| other < key));
                    }
                    Err(place) => {
                        list.insert(place, key);
                        let slot = status.insert_above(gap.below, key);
                        prop_assert_eq!((status.below(slot), status.above(slot)), (gap.below, gap.above));
                    }
                }
                let mut items = Vec::new();
                walk(&status, status.root, None, &mut items);
                prop_assert_eq!(&items, &list);
                prop_assert!(status.iter().eq(&list));
            }
            prop_assert!(status.nodes.len() <= 80);
        }
    }
}
