"""How a machine goes together: the steps that it declares, and the stages that follow."""
