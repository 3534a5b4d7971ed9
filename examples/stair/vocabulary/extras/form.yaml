lead: {use: public}
claimable: [riser]
headline_inputs: [rise, steps, going]
to_confirm:
  use: {text: The stair is open to the public.}
