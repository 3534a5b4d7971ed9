inputs:
  setting_temperature:
    title: Setting temperature
    note: Of the bridge, when the bearing is installed. If it is left out, the worst is taken, at one end of the range.
    symbol: T_set
    unit: degF
    group: Computed movement
    aliases: [Installation temperature]
    valid: {min: -459.67}
    plausible: {min: -80, max: 160}

checks:
  rotation.tolerance:
    title: Rotation for construction tolerances
    cite: AISI section 1
    note: The guide asks for them to be included, and gives no figure.
    level: review
    when: given(rotation) and not given(rotation_allowance) and abs(rotation) < usual_allowance
    states: [rotation]
    fix: This is less than the 0.005 rad that AASHTO allows for uncertainty alone. Confirm that it has the tolerances in it.

amend:
  inputs:
    thermal_factor: {default: 1.0, cite: AISI Eq. 1-1}
  quantities:
    design_thermal_movement:
      cite: AISI Eq. 1-1
      cases:
        from_setting:
          when: given(setting_temperature)
          formula: >
            thermal_factor * thermal_coefficient * expansion_length
            * max(temperature_max - setting_temperature, setting_temperature - temperature_min)
    least_rotation:
      cite: AISI section 1
      note: The guide has no fixed allowance, so only a stated one counts.
      formula: max(rotation_allowance, rotation_parts) if given(rotation_allowance) else rotation_parts
