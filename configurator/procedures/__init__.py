"""The makers' sizing procedures, in kinds/, and the rules and terms that they share."""
