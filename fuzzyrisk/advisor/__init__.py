"""Advisory rules and their forward chaining. The facts and the remedies come from the subject that uses them."""
