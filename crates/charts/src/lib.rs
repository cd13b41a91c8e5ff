//! Performance charts, drawn on any plotters back end.
