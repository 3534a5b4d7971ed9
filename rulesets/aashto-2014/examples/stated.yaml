examples:
  - name: Stated dead and live strains just under the limit
    design: {units: us, type: plain, strain_dead: 0.0599, strain_live: 0.03}
    expect: {checks: {deflection.stated: pass}}
  - name: Stated dead and live strains at the limit
    design: {units: us, type: plain, strain_dead: 0.06, strain_live: 0.03}
    expect: {checks: {deflection.stated: pass}}
  - name: Stated dead and live strains just over the limit
    design: {units: us, type: plain, strain_dead: 0.0601, strain_live: 0.03}
    expect: {checks: {deflection.stated: fail}}
