"""The values that pass between the stages. They import no stage."""
