select age, count
from reconstruction.stock_cells
where stock_id = $stock_id and age between $first_age and $last_age
