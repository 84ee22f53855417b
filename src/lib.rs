//! The BCM model of amblyopia and its treatments.
