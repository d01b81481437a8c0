"""The one-line lexicon, with JMdict below it."""
