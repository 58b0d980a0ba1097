{# The setting a0, from the columns a0_female and a0_male. Null if it is unset. #}
{% macro chosen_infant_age(sex) -%}
    case {{ sex }} when 'female' then a0_female when 'male' then a0_male else (a0_female + a0_male) / 2 end
{%- endmacro %}

{# The mean age at infant death (a0), from the rate m0 of a period or the probability q0 of a cohort.
   Andreev and Kingkade's formulas, as in the HMD protocol. There is none for both sexes: ours is the mean. #}
{% macro andreev_kingkade(sex, value, given='rate') -%}
    {%- set pieces = {
        'rate': {
            'female': [(0.01724, 0.14903, -2.05527), (0.06891, 0.04667, 3.88089), 0.31411],
            'male': [(0.02300, 0.14929, -1.99545), (0.08307, 0.02832, 3.26021), 0.29915],
        },
        'probability': {
            'female': [(0.0170, 0.1490, -2.0867), (0.0658, 0.0438, 4.1075), 0.3141],
            'male': [(0.0226, 0.1493, -2.0367), (0.0785, 0.0244, 3.4994), 0.2991],
        },
    }[given] -%}
    case {{ sex }}
        when 'female' then {{ piecewise_line(value, pieces.female) }}
        when 'male' then {{ piecewise_line(value, pieces.male) }}
        else ({{ piecewise_line(value, pieces.female) }} + {{ piecewise_line(value, pieces.male) }}) / 2
    end
{%- endmacro %}

{# Pieces of (upper limit, intercept, slope), and last the constant above them. #}
{% macro piecewise_line(value, pieces) -%}
    case
        {%- for limit, intercept, slope in pieces[:-1] %}
        when ({{ value }}) < {{ limit }} then {{ intercept }} + {{ slope }} * ({{ value }})::double
        {%- endfor %}
        when ({{ value }}) is not null then {{ pieces[-1] }}
    end
{%- endmacro %}
