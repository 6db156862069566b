-- The public schema, a line for each thing that a user's program can depend on.
select line from (
    select c.relname::text as name, a.attnum as position,
           concat_ws(' ', case c.relkind when 'v' then 'view' else 'table' end, c.relname || '.' || a.attname,
                     format_type(a.atttypid, a.atttypmod), case when a.attnotnull then 'not null' end,
                     'default ' || pg_get_expr(d.adbin, d.adrelid), case when a.attidentity <> '' then 'generated' end) as line
    from pg_class c
    join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
    left join pg_attrdef d on (d.adrelid, d.adnum) = (c.oid, a.attnum)
    where c.relnamespace = 'hsu'::regnamespace and c.relkind in ('r', 'v')
    union all
    select conrelid::regclass::text, 0, concat_ws(' ', 'constraint', conrelid::regclass, conname, pg_get_constraintdef(oid))
    from pg_constraint where connamespace = 'hsu'::regnamespace and contype <> 'n'
    union all
    select 'hsu.' || proname, 0, format('function %s(%s) returns %s', proname, pg_get_function_arguments(oid), pg_get_function_result(oid))
    from pg_proc where pronamespace = 'hsu'::regnamespace) lines
order by name like 'hsu.%', name collate "C", position, line collate "C"
